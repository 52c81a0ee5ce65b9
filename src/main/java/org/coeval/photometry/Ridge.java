package org.coeval.photometry;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.coeval.numeric.Interval;

/** The main sequence as the stars alone show it, with no isochrone. */
public final class Ridge {
  private static final double BIN_HEIGHT = 0.25;
  private static final double RIDGE_WIDTH = 0.08;

  /** The furthest that a main sequence moves in colour from one bin to the next, in mag. */
  private static final double RIDGE_STEP = 0.15;

  /**
   * Blue stragglers are far fewer than this share of the stars at a turn-off that has at least so
   * many.
   */
  private static final double STRAGGLER_SHARE = 0.25;

  private static final int WELL_FILLED = 16;

  /**
   * In mag. A ridge that has turned to the red must come back this much bluer, to be more than
   * noise or a hook.
   */
  private static final double SECOND_TURN = 0.02;

  /** The likely members, brightest first. */
  public final List<Star> stars;

  /** For at least one star. */
  public Ridge(List<Star> all) {
    List<Star> members = all.stream().filter(star -> star.membership() >= 0.5).toList();
    stars =
        (members.size() < 10 ? all : members)
            .stream().sorted(Comparator.comparingDouble(Star::magnitude)).toList();
  }

  /** The middle of the fullest half magnitude. */
  public double peakOfCounts() {
    double[] magnitudes = stars.stream().mapToDouble(Star::magnitude).toArray();
    return densest(magnitudes, 0.5);
  }

  /** Follows the ridge of the main sequence upwards, and returns where it is bluest. */
  public Point turnOff() {
    return turnOff(false);
  }

  /** The same, but it does not climb on into blue stragglers. */
  public Point turnOffBelowStragglers() {
    return turnOff(true);
  }

  private Point turnOff(boolean belowStragglers) {
    double start = peakOfCounts();
    double turnOff = start;
    double bluest = Double.POSITIVE_INFINITY;
    Interval expected = Interval.ALL;
    long atBluest = 0;
    boolean hasTurned = false;
    int end = (int) stars.stream().filter(star -> star.magnitude() <= start).count();
    while (end >= 8) {
      double faint = stars.get(end - 1).magnitude();
      int first = end - 8;
      while (first > 0 && stars.get(first - 1).magnitude() > faint - BIN_HEIGHT) {
        first--;
      }
      double height = faint - stars.get(first).magnitude();
      double[] colours =
          stars.subList(first, end).stream()
              .mapToDouble(Star::colour)
              .filter(expected::contains)
              .sorted()
              .toArray();
      if (colours.length >= 3) {
        double ridge = densest(colours, RIDGE_WIDTH);
        // Half a magnitude past the bluest bin and well to the red of it, the giants have begun.
        if (ridge > bluest + RIDGE_WIDTH && faint < turnOff - 0.5) {
          break;
        }
        long onRidge =
            Arrays.stream(colours)
                .filter(colour -> Math.abs(colour - ridge) <= RIDGE_WIDTH / 2)
                .count();
        if (belowStragglers && atBluest >= WELL_FILLED && onRidge < STRAGGLER_SHARE * atBluest) {
          break;
        }
        hasTurned = !(ridge < bluest - (belowStragglers && hasTurned ? SECOND_TURN : 0));
        if (!hasTurned) {
          bluest = ridge;
          turnOff = faint - height / 2;
          atBluest = onRidge;
        }
        double step = RIDGE_STEP * Math.max(1, height / BIN_HEIGHT);
        expected = new Interval(ridge - 1.5 * step, ridge + 1.5 * step);
      }
      end = first;
    }
    return new Point(turnOff, Double.isFinite(bluest) ? bluest : stars.get(0).colour());
  }

  /** The median of the most values that fit in a given width. */
  private static double densest(double[] sorted, double width) {
    int bestFirst = 0;
    int bestEnd = 0;
    int end = 0;
    for (int first = 0; first < sorted.length; first++) {
      while (end < sorted.length && sorted[end] <= sorted[first] + width) {
        end++;
      }
      if (end - first > bestEnd - bestFirst) {
        bestFirst = first;
        bestEnd = end;
      }
    }
    return sorted[(bestFirst + bestEnd) / 2];
  }
}
