package org.coeval.likelihood;

import java.util.List;
import java.util.function.Predicate;
import org.coeval.population.Parameter;
import org.coeval.population.Parameters;

/**
 * Each component's density at each star. The shares that mix them are left open, so that changing
 * only a share costs no pass of the kernel.
 */
final class Mixture {
  /** Even a model without field stars leaves this share, so that no star scores zero. */
  private static final double LEAST_FIELD = 1e-4;

  private final Sample sample;
  private final List<Part> parts;

  @SuppressWarnings("ArrayRecordComponent") // never compared or printed
  record Part(Component component, float[] density, double inWindow) {}

  Mixture(Sample sample, List<Part> parts) {
    this.sample = sample;
    this.parts = parts;
  }

  /** Per mag² at each star, integrating to one over the window. */
  double[] density(Parameters shares) {
    double[] density = members(shares, component -> true);
    double memberShare = memberShare(shares);
    for (int star = 0; star < density.length; star++) {
      density[star] += (1 - memberShare * sample.membership[star]) * sample.fieldDensity[star];
    }
    return density;
  }

  /** The part of {@link #density} that the chosen components of the cluster give. */
  double[] members(Parameters shares, Predicate<Component> chosen) {
    double inWindow = 0;
    for (Part part : parts) {
      inWindow += part.component.share(shares) * part.inWindow;
    }
    int[] slots = sample.blocks.slots;
    double[] density = new double[slots.length];
    for (Part part : parts) {
      if (inWindow > 0 && chosen.test(part.component)) {
        double factor = memberShare(shares) * part.component.share(shares) / inWindow;
        for (int star = 0; star < density.length; star++) {
          density[star] += factor * sample.membership[star] * part.density[slots[star]];
        }
      }
    }
    return density;
  }

  private static double memberShare(Parameters shares) {
    return (1 - LEAST_FIELD) * (1 - shares.get(Parameter.FIELD));
  }
}
