package org.coeval.likelihood;

import java.util.Arrays;
import java.util.stream.Stream;
import org.coeval.model.BinaryLight;
import org.coeval.model.IsochronePoints;
import org.coeval.model.Sensitivity;
import org.coeval.model.Sequence;
import org.coeval.photometry.Diagram;

/**
 * One line of stars through the diagram: the single stars, or the binaries of a range of mass
 * ratios. Its arrays are filled again for each likelihood. Not to be shared between threads.
 */
final class Track {
  /** Two-point Gauss rule: these shares of a cell's width give its mean and its variance. */
  private static final double GAUSS_LOW = 0.5 - 0.5 / Math.sqrt(3);

  private static final double GAUSS_HIGH = 1 - GAUSS_LOW;

  /** More than the points of any grid's isochrone. */
  private static final int MOST_VERTICES = 1024;

  /** Each vertex's point of the sequence, and whether a segment leads to it from the last. */
  final int[] points = new int[MOST_VERTICES];

  final boolean[] joined = new boolean[MOST_VERTICES];
  final double[] magnitudes = new double[MOST_VERTICES];
  final double[] colours = new double[MOST_VERTICES];

  /** The standard deviation of the stars that a vertex stands for, as a step in the diagram. */
  final double[] spreadDown = new double[MOST_VERTICES];

  final double[] spreadAcross = new double[MOST_VERTICES];

  int size;

  /** Its range of mass ratios; both zero for single stars. */
  double low;

  double high;

  void begin(double lowRatio, double highRatio) {
    size = 0;
    low = lowRatio;
    high = highRatio;
  }

  /** Adds a segment between two points, after all the others. */
  void join(int from, int to) {
    if (size == 0 || points[size - 1] != from) {
      points[size] = from;
      joined[size++] = false;
    }
    points[size] = to;
    joined[size++] = true;
  }

  /**
   * A track of binaries is widened by their spread, or those with small errors would fall between
   * the tracks.
   */
  void place(Sequence sequence) {
    if (high == 0) {
      IsochronePoints stars = sequence.points();
      for (int vertex = 0; vertex < size; vertex++) {
        magnitudes[vertex] = stars.magnitudes(Diagram.VERTICAL)[points[vertex]];
        colours[vertex] = stars.colour(points[vertex]);
        spreadDown[vertex] = 0;
        spreadAcross[vertex] = 0;
      }
      return;
    }
    sequence.binaries().track(low + GAUSS_LOW * (high - low), points, size, magnitudes, colours);
    sequence
        .binaries()
        .track(low + GAUSS_HIGH * (high - low), points, size, spreadDown, spreadAcross);
    for (int vertex = 0; vertex < size; vertex++) {
      spreadDown[vertex] = (spreadDown[vertex] - magnitudes[vertex]) / 2;
      spreadAcross[vertex] = (spreadAcross[vertex] - colours[vertex]) / 2;
      magnitudes[vertex] += spreadDown[vertex];
      colours[vertex] += spreadAcross[vertex];
    }
  }

  /** Makes this hold the slopes with the arrays of {@code other}, all zero so far. */
  void beginSlopesOf(Track other) {
    Stream.of(magnitudes, colours, spreadDown, spreadAcross)
        .forEach(slopes -> Arrays.fill(slopes, 0, other.size, 0));
  }

  /** The reverse of {@link #place}. It uses up {@code slopes}. */
  void differentiate(Track slopes, Sensitivity into) {
    if (high == 0) {
      for (int vertex = 0; vertex < size; vertex++) {
        into.magnitudes[Diagram.VERTICAL][points[vertex]] += slopes.magnitudes[vertex];
        into.magnitudes[Diagram.BLUE][points[vertex]] += slopes.colours[vertex];
        into.magnitudes[Diagram.RED][points[vertex]] -= slopes.colours[vertex];
      }
      return;
    }
    for (int vertex = 0; vertex < size; vertex++) {
      slopes.magnitudes[vertex] = (slopes.magnitudes[vertex] - slopes.spreadDown[vertex]) / 2;
      slopes.colours[vertex] = (slopes.colours[vertex] - slopes.spreadAcross[vertex]) / 2;
      slopes.spreadDown[vertex] += slopes.magnitudes[vertex];
      slopes.spreadAcross[vertex] += slopes.colours[vertex];
    }
    BinaryLight light = into.cluster().sequence().binaries();
    light.differentiate(
        low + GAUSS_LOW * (high - low), points, size, slopes.magnitudes, slopes.colours, into);
    light.differentiate(
        low + GAUSS_HIGH * (high - low),
        points,
        size,
        slopes.spreadDown,
        slopes.spreadAcross,
        into);
  }
}
