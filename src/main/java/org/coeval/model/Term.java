package org.coeval.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Gradient;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.ParameterSpace;
import org.coeval.parameter.Parameters;
import org.coeval.parameter.Prior;
import org.coeval.photometry.Star;

/**
 * One part of a model of a cluster. It declares its parameters, and says what they do to the stars;
 * the likelihood and the simulator both follow that.
 */
public interface Term {
  /** Its own, in the order in which results list them. */
  List<Parameter> parameters();

  /** The values of one of them that are searched, unless the user says otherwise. */
  default Interval range(Parameter parameter) {
    return parameter.range();
  }

  /** Makes its effect on the stars. With neutral values it should have none. */
  default void shape(Parameters values, Cluster.Builder cluster) {}

  /** What it multiplies the cluster's age by, to give that of its isochrone. */
  default double ageFactor(Parameters values) {
    return 1;
  }

  /** What it adds to the cluster's [Fe/H], to give that of its isochrone. */
  default double metallicityShift(Parameters values) {
    return 0;
  }

  /**
   * Adds the slope of a function along each of its parameters, given how that depends on the
   * cluster. This only saves time: for a parameter that it leaves out, a fit builds the cluster
   * again a small step away.
   */
  default void differentiate(Parameters values, Sensitivity sensitivity, Gradient gradient) {}

  /**
   * Adds a component, or sets how common a kind of star is. A parameter that acts here must act
   * nowhere else, since a fit follows its changes without drawing the tracks again.
   */
  default Fractions mix(Parameters values, Fractions fractions) {
    return fractions;
  }

  /** What it assumes of any parameter for which the user gives no prior. */
  default Map<Parameter, Prior> priors(Population population, List<Star> stars) {
    return Map.of();
  }

  /** Why it has nothing to fit in this catalogue, as in "the errors are given". */
  default Optional<String> needless(Assumptions assumptions, List<Star> stars) {
    return Optional.empty();
  }

  /** Adds what it has to say in words to {@code result.json}, each under a key. */
  default void remarks(ParameterSpace space, BiConsumer<String, String> result) {}
}
