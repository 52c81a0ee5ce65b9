package org.coeval.likelihood;

import org.coeval.density.Evaluation;
import org.coeval.model.Fractions;

/**
 * The reverse of a {@link Mixture}: the slopes of the weighted log-likelihood with what it mixes.
 */
final class MixtureSlopes {
  private final StarArrays arrays;
  private final Fractions fractions;

  /** The slope with the members' density at each star, before that is normalised. */
  private final double[] byDensity;

  private final double byInWindow;
  private final Fractions byFractions;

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
      byPower += gain * arrays.logMembership[star];
    }
    byInWindow = inWindow > 0 ? -ofMembers / inWindow : 0;
    double byBinaries = 0;
    double byWideErrors = 0;
    for (Mixture.Part part : mixture.parts()) {
      double slope = byInWindow * part.inWindow();
      for (int star = 0; star < members.length; star++) {
        slope += byDensity[star] * part.density()[arrays.blocks.slot(star)];
      }
      byBinaries += slope * part.component().byBinaries(fractions);
      byWideErrors += slope * part.component().byWideErrors(fractions);
    }
    byFractions =
        new Fractions(
            -byLogFraction / Math.max(1e-9, 1 - fractions.field()),
            byBinaries,
            byWideErrors,
            byPower);
  }

  Fractions byFractions() {
    return byFractions;
  }

  /** With a component's density at each slot. Spare lanes have none. */
  float[] byDensity(Component component) {
    float[] slopes = new float[arrays.blocks.slotCount()];
    double fraction = component.fraction(fractions);
    for (int star = 0; star < byDensity.length; star++) {
      slopes[arrays.blocks.slot(star)] = (float) (fraction * byDensity[star]);
    }
    return slopes;
  }

  /** With a component's weight inside the window. */
  double byInWindow(Component component) {
    return byInWindow * component.fraction(fractions);
  }
}
