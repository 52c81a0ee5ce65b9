package org.coeval.photometry;

import java.util.List;
import org.coeval.numeric.Interval;

/** Chooses the magnitudes to fit when the user names none. */
public final class DefaultWindow {
  /** Lower dwarfs add little to an age, and isochrones are poorest there. In mag. */
  private static final double BELOW_TURN_OFF = 2.5;

  /** A sparse cluster is followed further down, to this many stars or {@link #DEEPEST} mag. */
  private static final int ENOUGH_STARS = 500;

  /** Deeper than this below a young turn-off lie cool dwarfs, whose colours bias the distance. */
  private static final double DEEPEST = 5;

  /** The absence of brighter stars bounds a young cluster's age, so the window holds that gap. */
  private static final double ABOVE_BRIGHTEST = 2;

  private final List<Star> stars;

  private final Ridge ridge;

  private DefaultWindow(List<Star> all) {
    ridge = new Ridge(all);
    stars = ridge.stars;
  }

  /** The ends are rounded outwards to 0.01 mag. */
  public static Interval magnitudes(List<Star> stars) {
    DefaultWindow window = new DefaultWindow(stars);
    return new Interval(
        Math.floor(100 * window.bright()) / 100, Math.ceil(100 * window.faint()) / 100);
  }

  /** Many stars at the very top mean that the catalogue was cut there. */
  private double bright() {
    double brightest = stars.get(0).magnitude();
    return stars.get(Math.min(9, stars.size() - 1)).magnitude() - brightest < 0.15
        ? brightest
        : brightest - ABOVE_BRIGHTEST;
  }

  private double faint() {
    double peak = ridge.peakOfCounts();
    double turnOff = ridge.turnOff().magnitude();
    double enough = stars.get(Math.min(stars.size(), ENOUGH_STARS) - 1).magnitude();
    double wanted = Math.max(turnOff + BELOW_TURN_OFF, Math.min(enough, turnOff + DEEPEST));
    // Not far past the peak of the counts, where the catalogue becomes incomplete.
    double complete = Math.max(peak + 0.75, enough);
    double last = stars.get(stars.size() - 1).magnitude();
    return Math.min(Math.min(wanted, complete), last);
  }
}
