package org.coeval.inference;

import org.coeval.parameter.Parameters;

/** How far the fit of a lone catalogue has come, and its best parameters so far. */
public record BestSoFar(Stage stage, Parameters best) {
  /** In order. */
  public enum Stage {
    SEARCHING,
    REFINING,
    SAMPLING,
    /** The fit is done, and its realisations are under way. */
    SIMULATING
  }
}
