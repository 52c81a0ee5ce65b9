package org.coeval.model;

import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * How some function depends on a cluster's {@link Fractions}, about the values {@code at}.
 *
 * @param toParts the slope with the {@link MixturePart#fraction} of each, in the likelihood's order
 */
public record FractionSlopes(
    Fractions at, Map<MixturePart, Double> toParts, double toField, double toMembershipPower) {
  /** With abundance that goes from one component to another. */
  public double toExchange(Component from, Component to) {
    return overParts(
        part ->
            ((part.component() == to ? 1 : 0) - (part.component() == from ? 1 : 0))
                * at.share(part.errors()));
  }

  public double toWideErrors() {
    return overParts(
        part -> (part.errors() == ErrorMode.WIDE ? 1 : -1) * at.abundance(part.component()));
  }

  /** To first order, on going to others that are very like. */
  public double changeTo(Fractions other) {
    return overParts(part -> part.fraction(other) - part.fraction(at))
        + toField * (other.field() - at.field())
        + toMembershipPower * (other.membershipPower() - at.membershipPower());
  }

  private double overParts(ToDoubleFunction<MixturePart> change) {
    double slope = 0;
    for (Map.Entry<MixturePart, Double> part : toParts.entrySet()) {
      slope += part.getValue() * change.applyAsDouble(part.getKey());
    }
    return slope;
  }
}
