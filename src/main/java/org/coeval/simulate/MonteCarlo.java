package org.coeval.simulate;

import static org.coeval.model.ClusterParameters.DISTANCE;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.coeval.numeric.Interval;
import org.coeval.numeric.Randomness;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.parameter.Prior;
import org.coeval.photometry.Star;
import org.coeval.problem.Problem;

/** Draws catalogues like a real one: of its size, errors, window and field. */
public final class MonteCarlo {
  /** A catalogue drawn from a fit, and the parameters that it was drawn from. */
  public record Drawn(Problem problem, Parameters truth) {}

  private MonteCarlo() {}

  /**
   * It has its own error of the isochrones, its own parallaxes, and its own centre for each other
   * prior, as another measurement would. Without these the scatter of realisations would leave both
   * out.
   */
  public static Drawn realise(Problem problem, Parameters fit, long seed) {
    UniformRandomProvider random = Randomness.stream(seed);
    Map<Parameter, Prior> priors = new LinkedHashMap<>(problem.priors());
    for (Map.Entry<Parameter, Prior> entry : priors.entrySet()) {
      Parameter parameter = entry.getKey();
      Prior prior = entry.getValue();
      if (!parameter.is(Parameter.Role.MODEL_ERROR)) {
        // The user's prior is a measurement of this cluster; the model's is of clusters in general.
        boolean measured = problem.assumptions().constraints().priors().containsKey(parameter);
        entry.setValue(
            prior.about((measured ? prior.about(fit.get(parameter)) : prior).draw(random)));
      }
    }
    Parameters truth = withModelErrors(fit, priors, problem.space()::bounds, random);
    List<Star> stars = stars(problem, truth, random).stream().map(SimulatedStar::star).toList();
    return new Drawn(
        problem.with(
            stars,
            priors,
            problem.parallax().map(parallax -> parallax.redrawn(truth.get(DISTANCE), random))),
        truth);
  }

  /** One star for each of the problem's, with its prior membership. */
  public static List<SimulatedStar> stars(
      Problem problem, Parameters truth, UniformRandomProvider random) {
    Simulator simulator =
        new Simulator(problem.assumptions().cluster(truth), problem.errors(), random);
    return problem.stars().stream()
        .map(star -> simulator.any(problem.field(), star.membership()))
        .toList();
  }

  /** With each error of the model that has a prior drawn from that, and held to its bounds. */
  static Parameters withModelErrors(
      Parameters values,
      Map<Parameter, Prior> priors,
      Function<Parameter, Interval> bounds,
      UniformRandomProvider random) {
    Parameters drawn = values;
    for (Map.Entry<Parameter, Prior> prior : priors.entrySet()) {
      Parameter parameter = prior.getKey();
      if (parameter.is(Parameter.Role.MODEL_ERROR)) {
        drawn = drawn.with(parameter, bounds.apply(parameter).clamp(prior.getValue().draw(random)));
      }
    }
    return drawn;
  }
}
