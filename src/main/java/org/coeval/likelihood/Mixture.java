package org.coeval.likelihood;

import java.util.List;
import java.util.function.Predicate;
import org.coeval.model.Component;
import org.coeval.model.Fractions;
import org.coeval.model.MixturePart;

/**
 * Each part's density at each star. The fractions that mix them are left open, so that changing
 * only a fraction costs no pass of the kernel.
 */
final class Mixture {
  /** Even a model without field stars leaves this fraction, so that no star scores zero. */
  private static final double LEAST_FIELD = 1e-4;

  private final StarArrays arrays;
  private final List<Scored> parts;

  @SuppressWarnings("ArrayRecordComponent") // never compared or printed
  record Scored(Tracks tracks, float[] density, double inWindow) {
    MixturePart part() {
      return tracks.part;
    }
  }

  Mixture(StarArrays arrays, List<Scored> parts) {
    this.arrays = arrays;
    this.parts = parts;
  }

  /** Per mag² at each star, integrating to one over the window. */
  double[] density(Fractions fractions) {
    double[] membership = arrays.membership(fractions);
    double[] density = members(fractions, component -> true);
    double memberFraction = memberFraction(fractions);
    for (int star = 0; star < density.length; star++) {
      density[star] += (1 - memberFraction * membership[star]) * arrays.fieldDensity[star];
    }
    return density;
  }

  /** The part of {@link #density} that the chosen components of the cluster give. */
  double[] members(Fractions fractions, Predicate<Component> chosen) {
    double[] membership = arrays.membership(fractions);
    double inWindow = inWindow(fractions);

    double[] density = new double[arrays.stars.size()];
    for (Scored scored : parts) {
      if (inWindow > 0 && chosen.test(scored.part().component())) {
        double factor = memberFraction(fractions) * scored.part().fraction(fractions) / inWindow;
        for (int star = 0; star < density.length; star++) {
          density[star] += factor * membership[star] * scored.density[arrays.blocks.slot(star)];
        }
      }
    }
    return density;
  }

  List<Scored> parts() {
    return parts;
  }

  /** The weight of all the components that lands inside the window. */
  double inWindow(Fractions fractions) {
    double inWindow = 0;
    for (Scored scored : parts) {
      inWindow += scored.part().fraction(fractions) * scored.inWindow;
    }
    return inWindow;
  }

  static double memberFraction(Fractions fractions) {
    return (1 - LEAST_FIELD) * (1 - fractions.field());
  }
}
