package org.coeval.inference;

import static org.coeval.model.ClusterParameters.LOGAGE;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.coeval.Bench;
import org.coeval.inference.optimise.Peak;
import org.coeval.likelihood.Posteriors;
import org.coeval.output.CaseResult;
import org.coeval.output.FitResult;
import org.coeval.run.StoredResults;

/**
 * The sampler beside a long plain Markov chain, on the posteriors of finished runs.
 *
 * <p>Arguments: STEPS RUN_FOLDER [CASE...]. Without a CASE, the run is a single fit.
 */
public final class McmcStudy {
  private static final int PARTS = 10;

  private McmcStudy() {}

  /**
   * Prints the 16th, 50th and 84th percentiles of log age from both, and their largest difference.
   */
  public static void main(String[] arguments) throws IOException {
    List<String> wanted = List.of(arguments).subList(2, arguments.length);
    StoredResults.of(Path.of(arguments[1]), wanted).parallelStream()
        .forEach(
            one ->
                compare(
                    one.name().full(),
                    ((CaseResult.Single) one).fit(),
                    Integer.parseInt(arguments[0])));
  }

  private static void compare(String name, FitResult result, int steps) {
    ByIsochroneAge density = new ByIsochroneAge(new Posteriors(result.selection().problem()));
    double[] chain =
        new Metropolis(density, density.ofIsochrone(result.solution().best().parameters()), 1)
            .walk(steps).stream().mapToDouble(draw -> draw.get(LOGAGE)).toArray();
    Marginal slow = Marginal.of(chain);
    Marginal fast = result.solution().samples().orElseThrow().marginals().get(LOGAGE);
    double[] medians =
        IntStream.range(0, PARTS)
            .mapToDouble(
                part ->
                    Bench.median(
                        Arrays.copyOfRange(
                            chain, part * steps / PARTS, (part + 1) * steps / PARTS)))
            .toArray();
    Bench.print(
        "%-14s %d peaks  sampler %s  chain %s  differ by %.2f sigma; the chain's own error is %.2f",
        name,
        result.solution().peaks().stream()
            .filter(
                peak ->
                    peak.logPosterior()
                        > result.solution().best().logPosterior() - Peak.NEARLY_TIED)
            .count(),
        DoubleStream.of(percentiles(fast))
            .mapToObj(one -> String.format(Locale.ROOT, "%.3f", one))
            .toList(),
        DoubleStream.of(percentiles(slow))
            .mapToObj(one -> String.format(Locale.ROOT, "%.3f", one))
            .toList(),
        MathArrays.distanceInf(percentiles(fast), percentiles(slow)) / slow.sigma(),
        Math.sqrt(StatUtils.variance(medians) / PARTS) / slow.sigma());
  }

  private static double[] percentiles(Marginal marginal) {
    return new double[] {marginal.central().low(), marginal.median(), marginal.central().high()};
  }
}
