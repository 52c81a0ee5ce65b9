package org.coeval.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.coeval.numeric.Exponentials;

/**
 * How common each kind of star is. A fit follows a change of these alone without drawing any track
 * again.
 *
 * @param components the cluster's, in the order in which the terms added them
 * @param field of the window's stars, those that no component describes
 * @param wideErrors of the members, those whose errors are {@link ErrorMode#WIDE}
 * @param membershipPower what the catalogue's membership probabilities are raised to
 * @param calibratedFrom the least probability that the power acts on in full
 */
public record Fractions(
    List<Abundance> components,
    double field,
    double wideErrors,
    double membershipPower,
    double calibratedFrom) {

  /** Every star is a single member as far as the catalogue says so, with its quoted errors. */
  public static final Fractions NONE =
      new Fractions(List.of(new Abundance(IsochroneStars.SINGLE, 1)), 0, 0, 1, 0);

  private static final double LEAST_LOG = -100;

  /** A component, and what multiplies its count of stars. */
  public record Abundance(Component component, double value) {}

  /** Zero for a component that the cluster lacks. */
  public double abundance(Component component) {
    for (Abundance one : components) {
      if (one.component == component) {
        return one.value;
      }
    }
    return 0;
  }

  /** The share of the members that are measured so. */
  public double share(ErrorMode mode) {
    return mode == ErrorMode.WIDE ? wideErrors : 1 - wideErrors;
  }

  /** A catalogue's membership probability, calibrated. The field fraction is yet to come off. */
  public double membership(double quoted) {
    return membership(quoted, FastMath.log(quoted));
  }

  /**
   * The same, where its logarithm is at hand. Below {@code calibratedFrom} it falls as a power that
   * is never under one, and is the steeper the further the fitted power is from one.
   */
  public double membership(double quoted, double logQuoted) {
    if (membershipPower == 1 || quoted == 0 || quoted == 1) {
      return quoted;
    }
    if (quoted >= calibratedFrom) {
      return Exponentials.QUICK.exp(membershipPower * logQuoted);
    }
    double knee = Exponentials.QUICK.log(calibratedFrom);
    return Exponentials.QUICK.exp(
        Math.max(
            LEAST_LOG,
            membershipPower * knee
                + (membershipPower + 1 / membershipPower) / 2 * (logQuoted - knee)));
  }

  /** The slope of the logarithm of {@link #membership} with the power. */
  public double membershipSlope(double quoted, double logQuoted) {
    if (quoted >= calibratedFrom) {
      return logQuoted;
    }
    double knee = Exponentials.QUICK.log(calibratedFrom);
    return knee + (1 - 1 / (membershipPower * membershipPower)) / 2 * (logQuoted - knee);
  }

  /** Adds a component, or changes its abundance. */
  public Fractions with(Component component, double abundance) {
    List<Abundance> changed = new ArrayList<>(components);
    int index = 0;
    while (index < changed.size() && changed.get(index).component != component) {
      index++;
    }
    if (index < changed.size()) {
      changed.remove(index);
    }
    changed.add(index, new Abundance(component, abundance));
    return new Fractions(
        Collections.unmodifiableList(changed), field, wideErrors, membershipPower, calibratedFrom);
  }

  public Fractions withField(double fraction) {
    return new Fractions(components, fraction, wideErrors, membershipPower, calibratedFrom);
  }

  public Fractions withWideErrors(double fraction) {
    return new Fractions(components, field, fraction, membershipPower, calibratedFrom);
  }

  public Fractions withMembershipPower(double power, double from) {
    return new Fractions(components, field, wideErrors, power, from);
  }
}
