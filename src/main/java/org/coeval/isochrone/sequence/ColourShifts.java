package org.coeval.isochrone.sequence;

import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.coeval.isochrone.Isochrone;
import org.coeval.isochrone.IsochroneSet;
import org.coeval.numeric.Exponentials;
import org.coeval.numeric.Interval;
import org.coeval.numeric.Linear;
import org.coeval.photometry.Band;
import org.coeval.photometry.Diagram;

/**
 * What must be added to a grid's colours to put its dwarfs on a {@link DwarfLine}, by metallicity
 * and temperature. The grid's own colour stands for the temperature. Where that ceases to redden
 * along the sequence, as J-Ks does, the initial mass serves. Immutable.
 */
public final class ColourShifts {
  /** The shifts fade out between these [Fe/H], below the clusters on which a line is measured. */
  private static final Interval FADE = new Interval(-1, -0.5);

  /** The line's change with metallicity is followed within these, and the grid's own beyond. */
  private static final Interval MEASURED = new Interval(-0.5, 0.5);

  /** How much [α/Fe] counts as metallicity (Salaris et al. 1993). */
  private static final double PER_ALPHA = 0.75;

  /**
   * A grid must come this near to solar metallicity, in dex, and have isochrones of this age in Gyr
   * or more.
   */
  private static final double NEAR_SOLAR = 0.3;

  private static final double LEAST_AGE = 0.1;

  /**
   * On an older isochrone than the line's, stars up to this part of the turn-off's mass have not
   * yet moved.
   */
  private static final double UNEVOLVED = 0.65;

  /**
   * In mag. A line that reaches this near to the turn-off has measured the hot stars, which all
   * keep its last shift.
   */
  private static final double NEAR_TURN_OFF = 2.5;

  /**
   * Above the bright end of any other the shift falls to nothing, over this much {@link #coolness}.
   */
  private static final double FALL = 0.3;

  /**
   * A colour tells the temperature if it reddens by this much for each mag, over every half mag.
   */
  private static final double LEAST_SLOPE = 0.03;

  /** The table's steps: in dex, and their number in temperature. */
  private static final double FEH_STEP = 0.05;

  private static final int STEPS = 300;

  private final IsochroneSet grid;
  private final DwarfLine line;
  private final Interval metallicities;
  private final boolean isByColour;

  /** Of {@link #coolness}. */
  private final Interval range;

  private final double[][] shifts;

  /** The grid's stars that the line covers, from the hottest down. */
  @SuppressWarnings("ArrayRecordComponent") // never compared or printed
  private record Dwarfs(
      double[] masses, double[] magnitudes, double[] colours, boolean includeHotStars) {
    boolean reddenSteadily() {
      int hotter = 0;
      for (int point = 1; point < masses.length; point++) {
        double fainter = magnitudes[point] - magnitudes[hotter];
        if (fainter >= 0.5) {
          if (colours[point] - colours[hotter] < LEAST_SLOPE * fainter) {
            return false;
          }
          hotter = point;
        }
      }
      return true;
    }
  }

  private ColourShifts(IsochroneSet grid, DwarfLine line) {
    this.grid = grid;
    this.line = line;
    double solar = grid.metallicities().clamp(-PER_ALPHA * grid.alpha());
    metallicities =
        line.perDex().isPresent()
            ? MEASURED.map(feh -> grid.metallicities().clamp(feh - PER_ALPHA * grid.alpha()))
            : new Interval(solar, solar);
    Dwarfs sunlike = dwarfs(solar);
    isByColour = sunlike.reddenSteadily();
    range = isByColour ? new Interval(-1.5, 7.5) : new Interval(coolness(15, 0), coolness(0.07, 0));
    int steps = Math.max(1, (int) Math.ceil(metallicities.width() / FEH_STEP));
    shifts =
        IntStream.rangeClosed(0, steps)
            .mapToObj(step -> row(metallicities.at((double) step / steps)))
            .toArray(double[][]::new);
  }

  /** Empty for a grid that has no isochrone like the line's. */
  public static Optional<ColourShifts> of(IsochroneSet grid, DwarfLine line) {
    double solar = -PER_ALPHA * grid.alpha();
    return Math.abs(grid.metallicities().clamp(solar) - solar) <= NEAR_SOLAR
            && grid.ages().high() >= LEAST_AGE
        ? Optional.of(new ColourShifts(grid, line))
        : Optional.empty();
  }

  /** How much of the shifts an isochrone of this [Fe/H] takes, from 0 to 1. */
  public static double strength(double feh) {
    return FADE.smoothStep(feh);
  }

  Diagram diagram() {
    return line.diagram();
  }

  /** In mag, for a dwarf of this [Fe/H], by its initial mass and its colour in the grid. */
  DoubleBinaryOperator at(double feh) {
    double position =
        metallicities.width() > 0
            ? (metallicities.clamp(feh) - metallicities.low())
                / metallicities.width()
                * (shifts.length - 1)
            : 0;
    int row = Math.min((int) position, shifts.length - 2);
    double upper = strength(feh) * (position - row);
    double lower = strength(feh) - upper;
    return (mass, colour) -> {
      double node = (range.clamp(coolness(mass, colour)) - range.low()) / range.width() * STEPS;
      return lower * Linear.at(shifts[row], node) + upper * Linear.at(shifts[row + 1], node);
    };
  }

  /** The same for the hottest stars. */
  double ofHotStars(double feh) {
    return at(feh).applyAsDouble(100, range.low());
  }

  private double coolness(double mass, double colour) {
    return isByColour ? colour : -Exponentials.QUICK.log(mass);
  }

  private Dwarfs dwarfs(double feh) {
    double age = grid.ages().clamp(DwarfLine.AGE);
    boolean isOlder = age > 1.5 * DwarfLine.AGE;
    Isochrone own = grid.at(age, feh);
    Function<Band, double[]> in = band -> own.magnitudes(grid.bands().indexOf(band));
    double[] vertical = in.apply(diagram().magnitude());
    int turnOff = grid.landmarks().turnOff();
    double heaviest = own.masses()[turnOff] * (isOlder ? UNEVOLVED : 1);
    int[] points =
        IntStream.iterate(turnOff - 1, point -> point >= 0, point -> point - 1)
            .filter(
                point -> line.range().contains(vertical[point]) && own.masses()[point] <= heaviest)
            .toArray();
    UnaryOperator<double[]> covered =
        values -> IntStream.of(points).mapToDouble(point -> values[point]).toArray();
    return new Dwarfs(
        covered.apply(own.masses()),
        covered.apply(vertical),
        covered.apply(
            MathArrays.ebeSubtract(
                in.apply(diagram().colour().blue()), in.apply(diagram().colour().red()))),
        !isOlder && line.range().low() < vertical[turnOff] + NEAR_TURN_OFF);
  }

  /** The shifts at one metallicity. Stars cooler than the line keep its last. */
  private double[] row(double feh) {
    Dwarfs dwarfs = dwarfs(feh);
    if (dwarfs.masses.length < 2) {
      return new double[STEPS + 1];
    }
    DoubleUnaryOperator observed = line.at(feh + PER_ALPHA * grid.alpha());
    double[] offsets = new double[dwarfs.masses.length];
    double[] rising = new double[offsets.length];
    for (int point = 0; point < offsets.length; point++) {
      offsets[point] = observed.applyAsDouble(dwarfs.magnitudes[point]) - dwarfs.colours[point];
      rising[point] =
          Math.max(
              coolness(dwarfs.masses[point], dwarfs.colours[point]),
              point == 0 ? range.low() : rising[point - 1] + 1e-9);
    }
    Interval covered = new Interval(rising[0], rising[rising.length - 1]);
    Interval fall = new Interval(covered.low() - FALL, covered.low());
    return IntStream.rangeClosed(0, STEPS)
        .mapToDouble(step -> range.at((double) step / STEPS))
        .map(
            node ->
                Linear.at(offsets, Linear.positionIn(rising, covered.clamp(node)))
                    * (dwarfs.includeHotStars ? 1 : fall.smoothStep(node)))
        .toArray();
  }
}
