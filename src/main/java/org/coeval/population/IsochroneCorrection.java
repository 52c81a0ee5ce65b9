package org.coeval.population;

import java.util.Arrays;
import java.util.List;
import org.coeval.isochrone.Landmarks;

/**
 * The error of the isochrones themselves: a zero point of the magnitudes, and a shift in colour
 * that runs linearly between knots. The knots are tied to stages of evolution, so they serve every
 * age.
 */
public final class IsochroneCorrection {
  /** The main-sequence knots, going down from the turn-off. */
  private static final List<Parameter> DWARF_KNOTS =
      List.of(
          Parameter.CORRECTION_TURN_OFF,
          Parameter.CORRECTION_UPPER_SEQUENCE,
          Parameter.CORRECTION_LOWER_SEQUENCE,
          Parameter.CORRECTION_FAINT_DWARFS);

  /** How far below the turn-off each of them lies, in mag. */
  private static final double[] DEPTHS = {0, 1.2, 3, 7};

  /** The knots from the turn-off on. */
  private static final List<Parameter> GIANT_KNOTS =
      List.of(
          Parameter.CORRECTION_TURN_OFF,
          Parameter.CORRECTION_GIANT_BASE,
          Parameter.CORRECTION_GIANTS,
          Parameter.CORRECTION_TIP);

  /** How far along the giant branch its middle knot lies, by length in the diagram. */
  private static final double GIANTS_SHARE = 0.3;

  /** How much more a step in colour counts than one in magnitude, as diagrams are drawn. */
  private static final double COLOUR_WEIGHT = 4;

  private IsochroneCorrection() {}

  /** The standard deviation of the prior on one of the correction's parameters, in mag. */
  public static double priorSigma(Parameter parameter) {
    return switch (parameter) {
      case CORRECTION_TURN_OFF, CORRECTION_UPPER_SEQUENCE -> 0.015;
      case CORRECTION_GIANT_BASE -> 0.02;
      case CORRECTION_LOWER_SEQUENCE -> 0.025;
      case ZERO_POINT, CORRECTION_GIANTS -> 0.03;
      case CORRECTION_TIP -> 0.045;
      case CORRECTION_FAINT_DWARFS -> 0.06;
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

  /** The shift in colour at each point of an isochrone, in mag. */
  static double[] colourShifts(
      Parameters parameters, Landmarks marks, double[] vertical, double[] blue, double[] red) {
    double[] shifts = new double[vertical.length];
    double[] dwarfs = DWARF_KNOTS.stream().mapToDouble(parameters::get).toArray();
    double[] giants = GIANT_KNOTS.stream().mapToDouble(parameters::get).toArray();
    if (Arrays.equals(dwarfs, giants) && Arrays.equals(dwarfs, new double[dwarfs.length])) {
      return shifts;
    }
    int turnOff = marks.turnOff();
    for (int point = 0; point < turnOff; point++) {
      double depth = Math.max(0, vertical[point] - vertical[turnOff]);
      shifts[point] = Sequence.between(dwarfs, Cumulative.positionIn(DEPTHS, depth));
    }
    double[] length = new double[vertical.length];
    for (int point = turnOff + 1; point < length.length; point++) {
      double down = vertical[point] - vertical[point - 1];
      double across = COLOUR_WEIGHT * (blue[point] - red[point] - blue[point - 1] + red[point - 1]);
      length[point] = length[point - 1] + Math.sqrt(down * down + across * across);
    }
    double base = length[marks.giantBase()];
    double tip = length[length.length - 1];
    double[] knots = {0, base, base + GIANTS_SHARE * (tip - base), tip};
    for (int point = turnOff; point < length.length; point++) {
      shifts[point] = Sequence.between(giants, Cumulative.positionIn(knots, length[point]));
    }
    return shifts;
  }
}
