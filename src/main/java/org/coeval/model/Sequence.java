package org.coeval.model;

import org.coeval.isochrone.Landmarks;
import org.coeval.numeric.Cumulative;
import org.coeval.numeric.Exponentials;
import org.coeval.numeric.Linear;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.Diagram;
import org.coeval.photometry.Point;
import org.jspecify.annotations.Nullable;

/**
 * An isochrone as it is observed: moved, reddened, corrected and filled with stars. A position
 * along it is a point's index, or a fraction between two. Not to be shared between threads.
 */
public final class Sequence {
  /** The most that a companion brightens a star, in mag: 2.5 log 2. */
  public static final double TWIN_BRIGHTENING = 0.753;

  private final Landmarks landmarks;
  private final double[] masses;
  private final double[] vertical;
  private final double[] blue;
  private final double[] red;
  private final double[] magnitudeVariance;
  private final double[] colourVariance;
  private final Cumulative counts;
  private final IsochronePoints apparent;
  private final Exponentials math;
  private @Nullable BinaryLight binaries;

  Sequence(IsochronePoints apparent, Cumulative counts, Exponentials math) {
    this.apparent = apparent;
    this.math = math;
    landmarks = apparent.landmarks();
    masses = apparent.masses();
    vertical = apparent.magnitudes(Diagram.VERTICAL);
    blue = apparent.magnitudes(Diagram.BLUE);
    red = apparent.magnitudes(Diagram.RED);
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
    return binaries().at(single(position), position, ratio);
  }

  public BinaryLight binaries() {
    if (binaries == null) {
      binaries = new BinaryLight(apparent, math);
    }
    return binaries;
  }

  /** Its points, which are not to be changed. */
  public IsochronePoints points() {
    return apparent;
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
}
