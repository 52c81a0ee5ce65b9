package org.coeval.likelihood;

import java.util.LinkedHashMap;
import java.util.Map;
import org.coeval.density.Evaluation;
import org.coeval.model.FractionSlopes;
import org.coeval.model.Fractions;
import org.coeval.model.MixturePart;

/**
 * The reverse of a {@link Mixture}: the slopes of the weighted log-likelihood with what it mixes.
 */
final class MixtureSlopes {
  private final StarArrays arrays;
  private final Fractions fractions;

  /** The slope with the members' density at each star, before that is normalised. */
  private final double[] byDensity;

  private final double byInWindow;
  private final FractionSlopes byFractions;

  MixtureSlopes(Mixture mixture, StarArrays arrays, Fractions fractions, Evaluation at) {
    this.arrays = arrays;
    this.fractions = fractions;
    double inWindow = mixture.inWindow(fractions);
    double memberFraction = Mixture.memberFraction(fractions);
    double[] membership = arrays.membership(fractions);
    double[] members = mixture.members(fractions, any -> true);
    byDensity = new double[members.length];
    double ofMembers = 0;
    double byLogFraction = 0;
    double byPower = 0;
    for (int star = 0; star < members.length; star++) {
      double slope = at.weight() * at.count(star) / at.densities()[star];
      byDensity[star] = inWindow > 0 ? slope * memberFraction * membership[star] / inWindow : 0;
      ofMembers += slope * members[star];
      // What a star gains if it is a little more surely a member, and less surely of the field.
      double gain =
          slope * (members[star] - memberFraction * membership[star] * arrays.fieldDensity[star]);
      byLogFraction += gain;
      byPower +=
          gain * fractions.membershipSlope(arrays.membership[star], arrays.logMembership[star]);
    }
    byInWindow = inWindow > 0 ? -ofMembers / inWindow : 0;
    Map<MixturePart, Double> byParts = new LinkedHashMap<>();
    for (Mixture.Scored scored : mixture.parts()) {
      double slope = byInWindow * scored.inWindow();
      for (int star = 0; star < members.length; star++) {
        slope += byDensity[star] * scored.density()[arrays.blocks.slot(star)];
      }
      byParts.put(scored.part(), slope);
    }
    byFractions =
        new FractionSlopes(
            fractions, byParts, -byLogFraction / Math.max(1e-9, 1 - fractions.field()), byPower);
  }

  FractionSlopes byFractions() {
    return byFractions;
  }

  /** With a part's density at each slot. Spare lanes have none. */
  float[] byDensity(MixturePart part) {
    float[] slopes = new float[arrays.blocks.slotCount()];
    double fraction = part.fraction(fractions);
    for (int star = 0; star < byDensity.length; star++) {
      slopes[arrays.blocks.slot(star)] = (float) (fraction * byDensity[star]);
    }
    return slopes;
  }

  /** With a part's weight inside the window. */
  double byInWindow(MixturePart part) {
    return byInWindow * part.fraction(fractions);
  }
}
