package org.coeval.inference;

import static org.coeval.model.ClusterParameters.AGE;
import static org.coeval.model.ClusterParameters.CLUSTER_MASS;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.coeval.inference.sample.Draw;
import org.coeval.inference.sample.ImportanceSampler;
import org.coeval.likelihood.Posteriors;
import org.coeval.model.ClusterParameters;
import org.coeval.numeric.Interval;
import org.coeval.numeric.Randomness;
import org.coeval.numeric.Rounds;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.problem.SearchSpace;

/** Samples a cluster's posterior about the peaks that its search found. */
public final class PosteriorSampler {
  /** Summaries come from this many draws, however few are kept: their own noise is then 0.02 σ. */
  private static final int SUMMARY_DRAWS = 4000;

  /**
   * A peak this far below the highest could not hold a hundredth of the posterior, if ten times as
   * wide.
   */
  private static final double DEEPEST_PEAK = 7;

  /**
   * Whoever asks for more draws than this gets as many times more effective ones, within limits.
   */
  private static final double USUAL_DRAWS = 1000;

  private static final Interval EFFORT = new Interval(1, 10);

  private final SearchSpace space;
  private final ByIsochroneAge density;
  private final ImportanceSampler sampler;
  private final int kept;
  private final long seed;

  /** As a fraction of the mass. */
  private final double massNoise;

  /** For a solution with at least one free parameter. It keeps {@code kept} of the draws. */
  public PosteriorSampler(Posteriors posteriors, Solution solution, int kept, long seed) {
    this.kept = kept;
    this.seed = seed;
    space = posteriors.problem().space();
    density = new ByIsochroneAge(posteriors);
    massNoise = posteriors.binned().massNoise(solution.best().parameters());
    List<Parameters> peaks =
        solution.peaks().stream()
            .filter(peak -> peak.logPosterior() > solution.best().logPosterior() - DEEPEST_PEAK)
            .map(peak -> density.ofIsochrone(peak.parameters()))
            .toList();
    sampler =
        new ImportanceSampler(
            density, peaks, AGE, EFFORT.clamp(kept / USUAL_DRAWS), Randomness.branch(seed, 0));
  }

  /** The work to be done before {@link #samples}. */
  public Rounds<ImportanceSampler.Work> rounds() {
    return sampler;
  }

  public SampledPosterior samples() {
    List<Draw> many = draws(SUMMARY_DRAWS, 1);
    Function<Parameter, double[]> column =
        parameter -> many.stream().mapToDouble(draw -> draw.parameters().get(parameter)).toArray();
    Map<Parameter, Marginal> marginals = new LinkedHashMap<>();
    space.reported().stream()
        .filter(space::varies)
        .forEach(parameter -> marginals.put(parameter, Marginal.of(column.apply(parameter))));
    RealMatrix main =
        MatrixUtils.createRealMatrix(
                ClusterParameters.MAIN.stream().map(column).toArray(double[][]::new))
            .transpose();
    List<Parameter> columns =
        space.reported().stream()
            .filter(parameter -> parameter == CLUSTER_MASS || space.free().contains(parameter))
            .toList();
    return new SampledPosterior(
        marginals,
        new Covariance(main).getCovarianceMatrix(),
        PackedDraws.of(columns, draws(kept, 2)),
        sampler.health());
  }

  private List<Draw> draws(int count, int stream) {
    UniformRandomProvider random = Randomness.stream(Randomness.branch(seed, stream));
    return sampler.resampled(count, random).stream()
        .map(draw -> withNoise(density.redrawn(draw, random), random))
        .toList();
  }

  private Draw withNoise(Draw draw, UniformRandomProvider random) {
    if (massNoise == 0) {
      return draw;
    }
    double mass =
        draw.parameters().get(CLUSTER_MASS) * FastMath.exp(massNoise * Randomness.normal(random));
    return new Draw(draw.parameters().with(CLUSTER_MASS, mass), draw.logDensity());
  }
}
