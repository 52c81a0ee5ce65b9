package org.coeval.model;

import java.util.function.IntFunction;
import org.apache.commons.math3.util.FastMath;
import org.coeval.isochrone.Landmarks;
import org.coeval.numeric.Cumulative;
import org.coeval.numeric.Linear;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.Point;
import org.jspecify.annotations.Nullable;

/**
 * An isochrone as it is observed: moved, reddened, corrected and filled with stars. A position
 * along it is a point's index, or a fraction between two. Not to be shared between threads.
 */
public final class Sequence {
  /** The most that a companion brightens a star, in mag: 2.5 log 2. */
  public static final double TWIN_BRIGHTENING = 0.753;

  private static final double MAG_PER_LN_FLUX = 2.5 / FastMath.log(10);

  private final Landmarks landmarks;
  private final double[] masses;
  private final double[] vertical;
  private final double[] blue;
  private final double[] red;
  private final double[] magnitudeVariance;
  private final double[] colourVariance;
  private final Cumulative counts;
  private double @Nullable [][] fluxes;

  /** A star's flux in the three bands. */
  private record Light(double vertical, double blue, double red) {}

  Sequence(Photometry apparent, Cumulative counts) {
    landmarks = apparent.landmarks();
    masses = apparent.masses();
    vertical = apparent.vertical();
    blue = apparent.blue();
    red = apparent.red();
    magnitudeVariance = apparent.magnitudeVariance();
    colourVariance = apparent.colourVariance();
    this.counts = counts;
  }

  public Landmarks landmarks() {
    return landmarks;
  }

  public Point turnOff() {
    return at(landmarks.turnOff());
  }

  /** The number of points. */
  public int size() {
    return masses.length;
  }

  /** The initial mass, in solar units. */
  public double mass(double position) {
    return Linear.at(masses, position);
  }

  /** The stars' own scatter about a position. */
  public Covariance scatter(double position) {
    return new Covariance(
        Linear.at(magnitudeVariance, position), Linear.at(colourVariance, position), 0);
  }

  /** Where a single star lies. */
  public Point single(double position) {
    return new Point(
        Linear.at(vertical, position), Linear.at(blue, position) - Linear.at(red, position));
  }

  /** The same at one of the points. */
  public Point at(int point) {
    return new Point(vertical[point], blue[point] - red[point]);
  }

  /** Where a star lies together with a companion of {@code ratio} times its mass. */
  public Point binary(double position, double ratio) {
    double companion = ratio * mass(position);
    double[][] flux = fluxes();
    return pair(
        single(position),
        new Light(
            Linear.at(flux[0], position),
            Linear.at(flux[1], position),
            Linear.at(flux[2], position)),
        companion(companion, Math.min(position, Linear.positionIn(masses, companion))));
  }

  /** The same for points of the isochrone, which must be asked for in rising order. */
  public IntFunction<Point> binaryTrack(double ratio) {
    double[][] flux = fluxes();
    return new IntFunction<>() {
      private int below;

      @Override
      public Point apply(int point) {
        double companion = ratio * masses[point];
        while (below + 2 < masses.length && masses[below + 1] <= companion) {
          below++;
        }
        double position = Linear.positionAfter(masses, below, companion);
        return pair(
            at(point),
            new Light(flux[0][point], flux[1][point], flux[2][point]),
            companion(companion, position < point ? position : point));
      }
    };
  }

  private Light companion(double mass, double position) {
    double[][] flux = fluxes();
    if (mass < masses[0]) {
      // Below the grid's lowest mass a companion fades as M³, as red dwarfs roughly do.
      double share = mass / masses[0];
      double fade = share * share * share;
      return new Light(fade * flux[0][0], fade * flux[1][0], fade * flux[2][0]);
    }
    return new Light(
        Linear.at(flux[0], position), Linear.at(flux[1], position), Linear.at(flux[2], position));
  }

  private static Point pair(Point primary, Light own, Light added) {
    return new Point(
        primary.magnitude()
            - MAG_PER_LN_FLUX * lnRatio(own.vertical + added.vertical, own.vertical),
        primary.colour()
            - MAG_PER_LN_FLUX
                * lnRatio((own.blue + added.blue) * own.red, (own.red + added.red) * own.blue));
  }

  /** ln(a / b). Within a factor of two the series of 2 artanh is good to 1e-10, and far quicker. */
  private static double lnRatio(double a, double b) {
    double z = (a - b) / (a + b);
    if (Math.abs(z) > 0.334) {
      return FastMath.log(a / b);
    }
    double s = z * z;
    double t = s * s;
    double low = 1 + s * (1.0 / 3) + t * (1.0 / 5 + s * (1.0 / 7));
    double high = 1.0 / 9 + s * (1.0 / 11) + t * (1.0 / 13 + s * (1.0 / 15) + t * (1.0 / 17));
    return 2 * z * (low + t * t * high);
  }

  /** The number of stars below a position, on any scale. */
  public double countBelow(double position) {
    return counts.below(position);
  }

  /** The number of stars between two points, on the same scale. */
  public double countBetween(int from, int to) {
    return counts.between(from, to);
  }

  /** The inverse of {@link #countBelow}. */
  double positionAt(double count) {
    return counts.position(count);
  }

  /** The last point before the sequence first gets brighter than {@code magnitude}. */
  public int lastFainterThan(double magnitude) {
    int point = 0;
    while (point + 1 < vertical.length && vertical[point + 1] > magnitude) {
      point++;
    }
    return point;
  }

  private double[][] fluxes() {
    if (fluxes == null) {
      fluxes = new double[][] {flux(vertical), flux(blue), flux(red)};
    }
    return fluxes;
  }

  private static double[] flux(double[] magnitudes) {
    double[] flux = new double[magnitudes.length];
    for (int point = 0; point < flux.length; point++) {
      flux[point] = FastMath.exp(-magnitudes[point] / MAG_PER_LN_FLUX);
    }
    return flux;
  }
}
