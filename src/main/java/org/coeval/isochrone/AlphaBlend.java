package org.coeval.isochrone;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.coeval.input.InputException;
import org.coeval.numeric.Interval;

/** Tabulates the set that lies between two published values of [α/Fe], linearly. */
final class AlphaBlend {
  private final InterpolatedSet below;
  private final InterpolatedSet above;
  private final double alpha;
  private final double share;

  AlphaBlend(InterpolatedSet below, InterpolatedSet above, double alpha) {
    this.below = below;
    this.above = above;
    this.alpha = alpha;
    share = (alpha - below.alpha()) / (above.alpha() - below.alpha());
  }

  /** The blend over what both sets cover. Their nodes differ, so it takes the lower set's. */
  IsochroneSet set() {
    Interval fehs = overlap(below.metallicities(), above.metallicities());
    Interval ages = overlap(below.ages(), above.ages());
    Map<Double, AgeSequence> byFeh = new TreeMap<>();
    for (AgeSequence own : below.sequences()) {
      byFeh.computeIfAbsent(fehs.clamp(own.composition().feh()), feh -> sequence(own, feh, ages));
    }
    return new InterpolatedSet(below.bands(), below.landmarks(), List.copyOf(byFeh.values()));
  }

  private AgeSequence sequence(AgeSequence own, double feh, Interval ages) {
    return new AgeSequence(
        new Composition(alpha, feh, mix(below.logZ(feh), above.logZ(feh))),
        own.isochrones().stream()
            .map(node -> ages.clamp(node.age()))
            .distinct()
            .map(age -> node(age, feh))
            .toList());
  }

  private AlignedIsochrone node(double age, double feh) {
    double[][] low = below.rowsAt(age, feh);
    double[][] high = above.rowsAt(age, feh);
    int points = low[0].length;
    float[] values = new float[low.length * points];
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) mix(low[i / points][i % points], high[i / points][i % points]);
    }
    return new AlignedIsochrone(age, values);
  }

  private double mix(double low, double high) {
    return low + share * (high - low);
  }

  private Interval overlap(Interval one, Interval other) {
    if (one.low() > other.high() || other.low() > one.high()) {
      throw new InputException(
          "The sets at [alpha/Fe] = %s and %s do not overlap in age and [Fe/H]. Give one of these"
              + " as --alpha.",
          below.alpha(), above.alpha());
    }
    return new Interval(other.clamp(one.low()), other.clamp(one.high()));
  }
}
