package org.coeval.model.term;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.coeval.isochrone.Landmarks;
import org.coeval.model.Cluster;
import org.coeval.model.IsochronePoints;
import org.coeval.model.Sensitivity;
import org.coeval.model.Term;
import org.coeval.numeric.Linear;
import org.coeval.parameter.Gradient;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.photometry.Diagram;

/**
 * The error of the isochrones themselves, as shifts in colour and magnitude that run linearly
 * between knots. The knots are tied to stages of evolution, so they serve every age. The priors are
 * about as wide as families differ, by {@code FamilyStudy}.
 */
public final class IsochroneCorrection implements Term {
  /** An error of the magnitudes, from the base of the giant branch on. */
  public static final Parameter GIANT_DIMMING =
      Parameter.named("giant-dimming", "mag").modelError(0.04).build();

  public static final Parameter FAINT_DWARFS = knot("faint-dwarfs", 0.08);
  public static final Parameter LOWER_SEQUENCE = knot("lower-sequence", 0.04);
  public static final Parameter UPPER_SEQUENCE = knot("upper-sequence", 0.015);
  public static final Parameter BEND = knot("bend", 0.004);
  public static final Parameter TURN_OFF = knot("turn-off", 0.015);
  public static final Parameter SUBGIANTS = knot("subgiants", 0.012);
  public static final Parameter GIANT_BASE = knot("giant-base", 0.025);
  public static final Parameter GIANTS = knot("giants", 0.03);
  public static final Parameter TIP = knot("tip", 0.06);

  /** The errors of colour, from the faintest knot up. */
  public static final List<Parameter> COLOURS =
      List.of(
          FAINT_DWARFS,
          LOWER_SEQUENCE,
          UPPER_SEQUENCE,
          BEND,
          TURN_OFF,
          SUBGIANTS,
          GIANT_BASE,
          GIANTS,
          TIP);

  /** How much brighter than the turn-off the main-sequence knots are, in mag; the last is on it. */
  private static final double[] DEPTHS = {-7, -3, -1.2, -0.6, 0};

  /** How far along the giant branch its middle knot lies, by length in the diagram. */
  private static final double GIANTS_SHARE = 0.3;

  /** Which knot that is, from the turn-off's. */
  private static final int GIANTS_KNOT = 3;

  /** How much more a step in colour counts than one in magnitude, as diagrams are drawn. */
  private static final double COLOUR_WEIGHT = 4;

  /** The part of the dwarfs' shifts that a young cluster keeps. */
  private final double young;

  /** The same for an isochrone that has been moved onto an observed sequence, at any age. */
  private final OptionalDouble corrected;

  /** With the same shifts at every age. */
  public IsochroneCorrection() {
    this(1);
  }

  /**
   * With only a part of the shifts of a young cluster's dwarfs. Magnitudes below a bright turn-off
   * lie hot stars, whose colours are far better known than an old cluster's cool ones.
   */
  public IsochroneCorrection(double young) {
    this(young, OptionalDouble.empty());
  }

  private IsochroneCorrection(double young, OptionalDouble corrected) {
    this.young = young;
    this.corrected = corrected;
  }

  /**
   * The same, with only this part of the dwarfs' shifts where real stars have fixed their colours.
   */
  public IsochroneCorrection whereCorrected(double part) {
    return new IsochroneCorrection(young, OptionalDouble.of(part));
  }

  @Override
  public List<Parameter> parameters() {
    return Stream.concat(Stream.of(GIANT_DIMMING), COLOURS.stream()).toList();
  }

  @Override
  public void shape(Parameters values, Cluster.Builder cluster) {
    cluster.correct(points -> apply(values, points));
  }

  @Override
  public void differentiate(Parameters values, Sensitivity sensitivity, Gradient gradient) {
    IsochronePoints published = sensitivity.published();
    double[] places = placesAmongKnots(published);
    double[] byColour = new double[COLOURS.size()];
    double[] byMagnitude = new double[COLOURS.size()];
    for (int point = 0; point < places.length; point++) {
      Linear.spread(byColour, places[point], sensitivity.magnitudes[Diagram.BLUE][point]);
      Linear.spread(byMagnitude, places[point], sensitivity.magnitudes[Diagram.VERTICAL][point]);
    }
    // The shifts are linear in the parameters, so each one's slope is the effect of a unit of it.
    for (Parameter parameter : parameters()) {
      Parameters unit = Parameters.NEUTRAL.with(parameter, 1);
      double[] colours = colours(unit, published);
      double[] magnitudes = magnitudes(unit);
      double slope = 0;
      for (int knot = 0; knot < colours.length; knot++) {
        slope += byColour[knot] * colours[knot] + byMagnitude[knot] * magnitudes[knot];
      }
      gradient.add(parameter, slope);
    }
  }

  private static Parameter knot(String stage, double sigma) {
    return Parameter.named("correction-" + stage, "mag").modelError(sigma).build();
  }

  /** The shift in colour at each knot. */
  private double[] colours(Parameters p, IsochronePoints isochrone) {
    double upper = p.get(UPPER_SEQUENCE);
    double turnOff = p.get(TURN_OFF);
    double base = p.get(GIANT_BASE);
    // The knots beside the turn-off add to the line between their neighbours: they bend the curve.
    double published = 1 - (1 - young) * Youth.at(isochrone.age());
    double dwarfs = published + isochrone.corrected() * (corrected.orElse(published) - published);
    return new double[] {
      dwarfs * p.get(FAINT_DWARFS),
      dwarfs * p.get(LOWER_SEQUENCE),
      upper,
      (upper + turnOff) / 2 + p.get(BEND),
      turnOff,
      (turnOff + base) / 2 + p.get(SUBGIANTS),
      base,
      p.get(GIANTS),
      p.get(TIP)
    };
  }

  private static double[] magnitudes(Parameters p) {
    double giants = p.get(GIANT_DIMMING);
    return new double[] {0, 0, 0, 0, 0, 0, giants, giants, giants};
  }

  /** Shifts an isochrone's magnitudes in place. The shift in colour goes to the bluer band. */
  private void apply(Parameters p, IsochronePoints isochrone) {
    double[] vertical = isochrone.magnitudes(Diagram.VERTICAL);
    double[] blue = isochrone.magnitudes(Diagram.BLUE);
    double[] colours = colours(p, isochrone);
    double[] magnitudes = magnitudes(p);
    if (StatUtils.sumSq(colours) + StatUtils.sumSq(magnitudes) > 0) {
      double[] places = placesAmongKnots(isochrone);
      for (int point = 0; point < places.length; point++) {
        vertical[point] += Linear.at(magnitudes, places[point]);
        blue[point] += Linear.at(colours, places[point]);
      }
    }
  }

  /** Each point's position among the knots, as a fractional index. */
  private static double[] placesAmongKnots(IsochronePoints isochrone) {
    Landmarks marks = isochrone.landmarks();
    double[] vertical = isochrone.magnitudes(Diagram.VERTICAL);
    double[] blue = isochrone.magnitudes(Diagram.BLUE);
    double[] red = isochrone.magnitudes(Diagram.RED);
    double[] places = new double[vertical.length];
    int turnOff = marks.turnOff();
    for (int point = 0; point < turnOff; point++) {
      places[point] = Math.max(0, Linear.positionIn(DEPTHS, vertical[turnOff] - vertical[point]));
    }
    double[] length = new double[marks.tip() + 1];
    for (int point = turnOff + 1; point < length.length; point++) {
      double down = vertical[point] - vertical[point - 1];
      double across = COLOUR_WEIGHT * (blue[point] - red[point] - blue[point - 1] + red[point - 1]);
      length[point] = length[point - 1] + Math.sqrt(down * down + across * across);
    }
    double base = length[marks.giantBase()];
    double tip = length[length.length - 1];
    double[] knots = {0, base / 2, base, base + GIANTS_SHARE * (tip - base), tip};
    for (int point = turnOff; point < length.length; point++) {
      places[point] = DEPTHS.length - 1 + Linear.positionIn(knots, length[point]);
    }
    // Helium-burning stars are as cool as the middle of the giant branch.
    Arrays.fill(places, length.length, places.length, DEPTHS.length - 1 + GIANTS_KNOT);
    return places;
  }
}
