package org.coeval.inference;

import static org.coeval.model.ClusterParameters.AGE;
import static org.coeval.model.ClusterParameters.EXCESS;
import static org.coeval.model.ClusterParameters.FEH;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.coeval.density.Evaluation;
import org.coeval.density.LogDensity;
import org.coeval.inference.optimise.Ascent;
import org.coeval.inference.optimise.Peak;
import org.coeval.likelihood.Posterior;
import org.coeval.likelihood.Posteriors;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.ParameterSpace;
import org.coeval.parameter.Parameters;
import org.coeval.parameter.Transform;

/**
 * Two populations that differ in age alone.
 *
 * @param age of the one that began as the single fit, in Gyr
 * @param otherAge in Gyr
 * @param fraction of the members that have the other age
 * @param gain in log-posterior over one population, with the stars tempered as the model has it
 */
public record TwoAges(double age, double otherAge, double fraction, double gain) {
  /** In dex: the spacing of the other ages that are tried, and how near to the first they come. */
  private static final double STEP = 0.1;

  private static final double NEAREST = 0.2;

  /** In mag: added to each band while they are tried, so that a near miss still shows. */
  private static final double BLUR = 0.025;

  /** Each is tried with half of the members. */
  private static final double HALF = 0.5;

  /** Enough steps to show a gain that matters; the top itself is not needed. */
  private static final int STEPS = 8;

  private static final Parameter OTHER_AGE =
      Parameter.named("other-age", "Gyr").transform(AGE.transform()).build();
  private static final Parameter FRACTION =
      Parameter.named("other-fraction", "").transform(Transform.linear(0.4)).build();

  static TwoAges best(Posteriors posteriors, Parameters fit) {
    double age = fit.get(AGE);
    Interval ages = posteriors.problem().assumptions().population().isochrones().ages();
    Posterior light = posteriors.light();
    double single = light.evaluate(fit).logPosterior();
    // One age may have made up for the other with its nuisances, so they are also tried afresh.
    Parameters afresh = light.space().start();
    for (Parameter parameter : List.of(AGE, FEH, light.space().vertical(), EXCESS)) {
      afresh = afresh.with(parameter, fit.get(parameter));
    }
    return Stream.of(fit, light.space().settle(afresh))
        .flatMap(first -> bestOtherAge(new Mixture(posteriors.blurred(BLUR), ages), first).stream())
        .map(
            start ->
                Ascent.climb(
                    new Mixture(light, ages),
                    p -> !p.is(Parameter.Role.MODEL_ERROR),
                    start,
                    Climber.ROUGH_TOLERANCE,
                    STEPS))
        .min(Peak.HIGHEST_FIRST)
        .map(
            peak ->
                new TwoAges(
                    peak.parameters().get(AGE),
                    peak.parameters().get(OTHER_AGE),
                    peak.parameters().get(FRACTION),
                    peak.logPosterior() - single))
        .orElse(new TwoAges(age, age, 0, 0));
  }

  private static Optional<Parameters> bestOtherAge(Mixture mixture, Parameters first) {
    return DoubleStream.iterate(
            mixture.ages.low(),
            other -> other <= mixture.ages.high(),
            other -> other * FastMath.pow(10, STEP))
        .filter(other -> Math.abs(FastMath.log10(other / first.get(AGE))) >= NEAREST)
        .mapToObj(other -> mixture.evaluate(first.with(OTHER_AGE, other).with(FRACTION, HALF)))
        .max(Comparator.comparingDouble(Evaluation::logPosterior))
        .map(Evaluation::parameters);
  }

  /** Each star comes from one age or the other. */
  private record Mixture(Posterior one, Interval ages) implements LogDensity {
    @Override
    public ParameterSpace space() {
      Map<Parameter, Interval> bounds = new LinkedHashMap<>(one.space().bounds());
      bounds.put(OTHER_AGE, ages);
      bounds.put(FRACTION, new Interval(0, 1));
      return new ParameterSpace() {
        @Override
        public Map<Parameter, Interval> bounds() {
          return bounds;
        }

        @Override
        public Parameters derive(Parameters parameters) {
          return one.space().derive(parameters);
        }
      };
    }

    @Override
    public List<Parameter> free() {
      return Stream.concat(one.free().stream(), Stream.of(OTHER_AGE, FRACTION)).toList();
    }

    @Override
    public boolean isCheap(Parameter parameter) {
      return parameter == FRACTION || one.isCheap(parameter);
    }

    @Override
    public double[] pulls(Parameters parameters) {
      return one.pulls(parameters);
    }

    @Override
    public Evaluation evaluate(Parameters parameters) {
      return mixed(one.evaluate(parameters), one.evaluate(other(parameters)));
    }

    private static Parameters other(Parameters parameters) {
      return parameters.with(AGE, parameters.get(OTHER_AGE));
    }

    private static Evaluation mixed(Evaluation first, Evaluation second) {
      double fraction = first.parameters().get(FRACTION);
      double[] densities = new double[first.densities().length];
      Arrays.setAll(
          densities,
          star -> (1 - fraction) * first.densities()[star] + fraction * second.densities()[star]);
      return new Evaluation(
          first.parameters(),
          densities,
          first.pulls(),
          first.weight(),
          changed -> mixed(first.update(changed), second.update(other(changed))));
    }
  }
}
