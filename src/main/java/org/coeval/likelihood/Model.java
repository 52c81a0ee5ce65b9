package org.coeval.likelihood;

import java.util.List;
import java.util.Locale;
import org.coeval.input.Choices;
import org.coeval.population.Parameter;

/** How much of a real cluster a fit allows for. */
public enum Model {
  /** Hernandez and Valls-Gabaud 2008: single stars on an exact isochrone. */
  PAPER,
  /** Adds binaries, field stars, unquoted errors, uneven dust, mass function and completeness. */
  RIGID,
  /** Adds the error of the isochrones themselves. */
  FLEXIBLE;

  /**
   * Isochrones are also wrong in detail finer than any knots, and thousands of stars would read an
   * age from that detail. So the flexible model lets the stars together count for no more than this
   * many.
   */
  private static final double MOST_STARS_TRUSTED = 300;

  public static Model named(String name) {
    return Choices.named("model", name, List.of(values()));
  }

  /** What the log-likelihood of this many possible members is multiplied by, against the priors. */
  double weight(double stars) {
    return this == FLEXIBLE ? Math.min(1, MOST_STARS_TRUSTED / stars) : 1;
  }

  /** Whether the model has this parameter, for some catalogues at least. */
  boolean has(Parameter parameter) {
    if (parameter.correctsIsochrone()) {
      return this == FLEXIBLE;
    }
    return this != PAPER
        || parameter.describesCluster()
        || parameter == Parameter.FAINT_ERROR
        || parameter == Parameter.ERROR_GROWTH;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
