package org.coeval.model;

import java.util.List;
import org.coeval.input.Choices;

/** The laws of mass ratios that a user can name. */
public enum Companions implements MassRatios {
  /** Every mass ratio from 0 to 1 is as likely. */
  FLAT("flat"),
  /** Drawn from the mass function, below the primary's mass, as in the paper. */
  MASS_FUNCTION("imf");

  private final String label;

  Companions(String label) {
    this.label = label;
  }

  public static Companions named(String name) {
    return Choices.named("kind of companions", name, List.of(values()));
  }

  @Override
  public double shareBelow(double ratio, double primary, MassFunction masses) {
    if (this == FLAT || ratio == 0) {
      return ratio;
    }
    double all = masses.countBelow(primary);
    return all > 0 ? masses.countBelow(ratio * primary) / all : ratio;
  }

  @Override
  public double ratioAt(double share, double primary, MassFunction masses) {
    return this == FLAT
        ? share
        : Math.min(1, masses.massAt(share * masses.countBelow(primary)) / primary);
  }

  @Override
  public String toString() {
    return label;
  }
}
