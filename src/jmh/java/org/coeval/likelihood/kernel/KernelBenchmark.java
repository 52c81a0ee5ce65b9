package org.coeval.likelihood.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.coeval.Clusters;
import org.coeval.density.Evaluation;
import org.coeval.model.Population;
import org.coeval.model.Sequence;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Parameters;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.Star;
import org.coeval.plan.Home;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/**
 * One log-likelihood of 2,000 stars against 300 points, three ways. The points cover the whole
 * isochrone, as in the paper, and making them is not timed. The cluster is the paper's typical one.
 *
 * <p>Argument: GRID, by default builtin.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class KernelBenchmark {
  private static final int POINTS = 300;
  private static final double FLOOR = 1e-9;

  private final Population population =
      Clusters.population(
          Home.locate().grids().open(System.getProperty("grid", "builtin")),
          Clusters.V_VI,
          OptionalDouble.empty());
  private final Parameters truth =
      population.plain(10.9, population.isochrones().feh(-3.05), 18.8, 0.05);
  private final List<Star> stars = Clusters.recipe(population, truth, 2000, 0).draw(1).stars();
  private final StarBlocks blocks = new StarBlocks(stars);
  private final List<Segment> segments = segments();
  private final double[] magnitudes = segments.stream().mapToDouble(Segment::magnitude).toArray();
  private final double[] colours = segments.stream().mapToDouble(Segment::colour).toArray();
  private final double[] weights = segments.stream().mapToDouble(Segment::weight).toArray();
  private final Segments reused = new Segments();
  private final Kernel scalarKernel = new ScalarKernel();

  /** Prints each time, and how many times faster it is than the direct sum. */
  public static void main(String[] arguments) throws RunnerException {
    String grid = "-Dgrid=" + (arguments.length > 0 ? arguments[0] : "builtin");
    Map<String, Double> times = new TreeMap<>();
    for (RunResult run :
        new Runner(
                new OptionsBuilder()
                    .include(KernelBenchmark.class.getName())
                    .jvmArgsAppend(grid)
                    .build())
            .run()) {
      times.put(run.getPrimaryResult().getLabel(), run.getPrimaryResult().getScore());
    }
    times.forEach(
        (name, time) ->
            System.out.printf(
                Locale.ROOT,
                "%-10s %8.1f us %6.1f x%n",
                name,
                time,
                times.get("directSum") / time));
  }

  /** The paper's sum of every star against every point, with each star's own errors. */
  @Benchmark
  public double directSum() {
    double logLikelihood = 0;
    for (Star star : stars) {
      double down = 0.5 / star.errors().magnitudeVariance();
      double across = 0.5 / star.errors().colourVariance();
      double sum = 0;
      for (int point = 0; point < POINTS; point++) {
        double below = star.magnitude() - magnitudes[point];
        double redder = star.colour() - colours[point];
        sum += weights[point] * Math.exp(-below * below * down - redder * redder * across);
      }
      logLikelihood += Math.log(sum * Math.sqrt(down * across) / Math.PI + FLOOR);
    }
    return logLikelihood;
  }

  @Benchmark
  public double scalar() {
    return logLikelihood(scalarKernel);
  }

  @Benchmark
  public double vector() {
    return logLikelihood(Kernels.BEST);
  }

  private double logLikelihood(Kernel kernel) {
    float[] bySlot = kernel.densities(laid(), blocks);
    double[] densities = new double[stars.size()];
    for (int star = 0; star < densities.length; star++) {
      densities[star] = bySlot[blocks.slots[star]] + FLOOR;
    }
    return Evaluation.sumOfLogs(densities);
  }

  /** Turning segments into floats is a part of every likelihood, and so is timed. */
  private Segments laid() {
    reused.set(segments, 1);
    return reused;
  }

  private List<Segment> segments() {
    Sequence sequence = Clusters.sequence(population, truth);
    Interval span = new Interval(0, sequence.size() - 1);
    List<Segment> segments = new ArrayList<>();
    for (int point = 0; point < POINTS; point++) {
      double from = span.at((double) point / POINTS);
      double to = span.at((point + 1.0) / POINTS);
      segments.add(
          TestSegments.between(
              sequence.single(from),
              sequence.single(to),
              sequence.countBelow(to) - sequence.countBelow(from),
              Covariance.independent(2e-4, 2e-4)));
    }
    return segments;
  }
}
