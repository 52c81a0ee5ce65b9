package org.coeval.population;

import org.apache.commons.math3.stat.StatUtils;
import org.coeval.isochrone.Landmarks;

/**
 * The error of the isochrones themselves, as shifts in colour and magnitude that run linearly
 * between knots. The knots are tied to stages of evolution, so they serve every age.
 */
public final class IsochroneCorrection {
  /** How much brighter than the turn-off the main-sequence knots are, in mag; the last is on it. */
  private static final double[] DEPTHS = {-7, -3, -1.2, -0.6, 0};

  /** How far along the giant branch its middle knot lies, by length in the diagram. */
  private static final double GIANTS_SHARE = 0.3;

  /** How much more a step in colour counts than one in magnitude, as diagrams are drawn. */
  private static final double COLOUR_WEIGHT = 4;

  private IsochroneCorrection() {}

  /** The standard deviation of the prior on one of its parameters, about as families differ. */
  public static double priorSigma(Parameter parameter) {
    return switch (parameter) {
      case AGE_SCALE -> 0.045;
      case CORRECTION_BEND -> 0.004;
      case CORRECTION_SUBGIANTS -> 0.012;
      case CORRECTION_TURN_OFF, CORRECTION_UPPER_SEQUENCE -> 0.015;
      case CORRECTION_GIANT_BASE -> 0.025;
      case ZERO_POINT, CORRECTION_GIANTS -> 0.03;
      case CORRECTION_LOWER_SEQUENCE, GIANT_DIMMING -> 0.04;
      case CORRECTION_TIP -> 0.06;
      case CORRECTION_FAINT_DWARFS -> 0.08;
      default -> throw new IllegalArgumentException(parameter + " corrects no isochrone");
    };
  }

  /** The same parameters, on the isochrones as they were published. */
  public static Parameters removedFrom(Parameters parameters) {
    Parameters plain = parameters;
    for (Parameter parameter : Parameter.values()) {
      plain = parameter.correctsIsochrone() ? plain.with(parameter, 0) : plain;
    }
    return plain;
  }

  /** Shifts an isochrone's magnitudes in place. The shift in colour goes to the bluer band. */
  static void apply(Parameters p, Landmarks marks, double[] vertical, double[] blue, double[] red) {
    double upper = p.get(Parameter.CORRECTION_UPPER_SEQUENCE);
    double turnOff = p.get(Parameter.CORRECTION_TURN_OFF);
    double base = p.get(Parameter.CORRECTION_GIANT_BASE);
    // The knots beside the turn-off add to the line between their neighbours: they bend the curve.
    double[] colours = {
      p.get(Parameter.CORRECTION_FAINT_DWARFS),
      p.get(Parameter.CORRECTION_LOWER_SEQUENCE),
      upper,
      (upper + turnOff) / 2 + p.get(Parameter.CORRECTION_BEND),
      turnOff,
      (turnOff + base) / 2 + p.get(Parameter.CORRECTION_SUBGIANTS),
      base,
      p.get(Parameter.CORRECTION_GIANTS),
      p.get(Parameter.CORRECTION_TIP)
    };

    double giants = p.get(Parameter.GIANT_DIMMING);
    double[] magnitudes = {0, 0, 0, 0, 0, 0, giants, giants, giants};
    if (StatUtils.sumSq(colours) + StatUtils.sumSq(magnitudes) > 0) {
      double[] places = placesAmongKnots(marks, vertical, blue, red);
      for (int point = 0; point < places.length; point++) {
        vertical[point] += Sequence.between(magnitudes, places[point]);
        blue[point] += Sequence.between(colours, places[point]);
      }
    }
  }

  /** Each point's position among the knots, as a fractional index. */
  private static double[] placesAmongKnots(
      Landmarks marks, double[] vertical, double[] blue, double[] red) {
    double[] places = new double[vertical.length];
    int turnOff = marks.turnOff();
    for (int point = 0; point < turnOff; point++) {
      places[point] =
          Math.max(0, Cumulative.positionIn(DEPTHS, vertical[turnOff] - vertical[point]));
    }
    double[] length = new double[vertical.length];
    for (int point = turnOff + 1; point < length.length; point++) {
      double down = vertical[point] - vertical[point - 1];
      double across = COLOUR_WEIGHT * (blue[point] - red[point] - blue[point - 1] + red[point - 1]);
      length[point] = length[point - 1] + Math.sqrt(down * down + across * across);
    }
    double base = length[marks.giantBase()];
    double tip = length[length.length - 1];
    double[] knots = {0, base / 2, base, base + GIANTS_SHARE * (tip - base), tip};
    for (int point = turnOff; point < length.length; point++) {
      places[point] = DEPTHS.length - 1 + Cumulative.positionIn(knots, length[point]);
    }
    return places;
  }
}
