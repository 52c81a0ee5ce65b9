package org.coeval.density;

import java.util.List;
import org.apache.commons.math3.linear.RealMatrix;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.ParameterSpace;
import org.coeval.parameter.Parameters;

/**
 * The logarithm of a density over parameters: a sum of one term for each datum, and Gaussian
 * priors. This is all that a search needs to know of a model. Safe to share between threads.
 */
public interface LogDensity {
  ParameterSpace space();

  /** The free parameters that it depends on. */
  default List<Parameter> free() {
    return space().free();
  }

  /** Scores parameters that {@link ParameterSpace#settle} has passed. */
  Evaluation evaluate(Parameters parameters);

  /** How many standard deviations each prior is from its mean, which costs no evaluation. */
  double[] pulls(Parameters parameters);

  /** Whether {@link Evaluation#update} can follow a change of this parameter. */
  default boolean isCheap(Parameter parameter) {
    return false;
  }

  /** The slope and curvature at a point, given the information that is {@code expected} there. */
  default Slope slope(Coordinates coordinates, Evaluation centre, RealMatrix expected) {
    return FiniteDifferences.slope(coordinates, centre, expected);
  }
}
