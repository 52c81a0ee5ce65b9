package org.coeval.inference.errors;

import org.coeval.inference.Solution;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;

/** The fit of a simulated catalogue, and the parameters that it was drawn from. */
public record Realised(Parameters truth, Solution solution) {
  /** Fit minus truth. */
  double error(Parameter parameter) {
    return solution.best().parameters().get(parameter) - truth.get(parameter);
  }
}
