package org.coeval.photometry;

import java.util.Comparator;
import java.util.List;

/** Chooses the magnitudes to fit when the user names none. */
public final class DefaultWindow {
  /** Lower dwarfs add little to an age, and isochrones are poorest there. In mag. */
  private static final double BELOW_TURN_OFF = 2.5;

  /** A sparse cluster is followed further down, to this many stars or {@link #DEEPEST} mag. */
  private static final int ENOUGH_STARS = 500;

  private static final double DEEPEST = 7;

  /** The absence of brighter stars bounds a young cluster's age, so the window holds that gap. */
  private static final double ABOVE_BRIGHTEST = 2;

  private static final double BIN_HEIGHT = 0.25;
  private static final double RIDGE_WIDTH = 0.08;

  /** The furthest that a main sequence moves in colour from one bin to the next, in mag. */
  private static final double RIDGE_STEP = 0.15;

  private final List<Star> stars;

  private DefaultWindow(List<Star> stars) {
    List<Star> members = stars.stream().filter(star -> star.membership() >= 0.5).toList();
    this.stars =
        (members.size() < 10 ? stars : members)
            .stream().sorted(Comparator.comparingDouble(Star::magnitude)).toList();
  }

  /** For at least ten stars. The ends are rounded outwards to 0.01 mag. */
  public static Interval magnitudes(List<Star> stars) {
    DefaultWindow window = new DefaultWindow(stars);
    return new Interval(
        Math.floor(100 * window.bright()) / 100, Math.ceil(100 * window.faint()) / 100);
  }

  /** Many stars at the very top mean that the catalogue was cut there. */
  private double bright() {
    double brightest = stars.get(0).magnitude();
    return stars.get(9).magnitude() - brightest < 0.15 ? brightest : brightest - ABOVE_BRIGHTEST;
  }

  private double faint() {
    double peak = peakOfCounts();
    double turnOff = turnOff(peak);
    double enough = stars.get(Math.min(stars.size(), ENOUGH_STARS) - 1).magnitude();
    double wanted = Math.max(turnOff + BELOW_TURN_OFF, Math.min(enough, turnOff + DEEPEST));
    // Not far past the peak of the counts, where the catalogue becomes incomplete.
    double complete = Math.max(peak + 0.75, enough);
    double last = stars.get(stars.size() - 1).magnitude();
    return Math.min(Math.min(wanted, complete), last);
  }

  /** The middle of the fullest half magnitude. */
  private double peakOfCounts() {
    double[] magnitudes = stars.stream().mapToDouble(Star::magnitude).toArray();
    return Densest.of(magnitudes, 0.5).centre;
  }

  /** Follows the ridge of the main sequence upwards, and returns where it is bluest. */
  private double turnOff(double start) {
    double turnOff = start;
    double bluest = Double.POSITIVE_INFINITY;
    Interval expected = Interval.ALL;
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
        double ridge = Densest.of(colours, RIDGE_WIDTH).centre;
        // Half a magnitude past the bluest bin and well to the red of it, the giants have begun.
        if (ridge > bluest + RIDGE_WIDTH && faint < turnOff - 0.5) {
          break;
        }
        if (ridge < bluest) {
          bluest = ridge;
          turnOff = faint - height / 2;
        }
        double step = RIDGE_STEP * Math.max(1, height / BIN_HEIGHT);
        expected = new Interval(ridge - 1.5 * step, ridge + 1.5 * step);
      }
      end = first;
    }
    return turnOff;
  }

  /** The median of the most values that fit in a given width. */
  private record Densest(double centre) {
    static Densest of(double[] sorted, double width) {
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
      return new Densest(sorted[(bestFirst + bestEnd) / 2]);
    }
  }
}
