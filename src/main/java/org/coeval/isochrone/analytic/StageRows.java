package org.coeval.isochrone.analytic;

import static org.coeval.isochrone.analytic.Formulae.polyline;
import static org.coeval.isochrone.analytic.Formulae.pow;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.coeval.isochrone.Landmarks;

/**
 * The model's isochrones at one metallicity. Each row is a fixed stage, whose mass is solved for.
 */
final class StageRows {
  private static final int UNEVOLVED_END = 60;
  private static final int HOOK_START = 110;
  private static final int HOOK_END = 120;
  private static final int MAIN_SEQUENCE_END = 160;
  private static final int GIANT_BASE = 200;
  private static final int TIP = 280;

  /** Old isochrones are bluest near this row; on young ones it is the blue end of the hook. */
  private static final int TURN_OFF = 132;

  static final Landmarks LANDMARKS = new Landmarks(0, TURN_OFF, GIANT_BASE, TIP, TIP);

  private static final double LOWEST_MASS = 0.1;
  private static final double LN_AGE_TOLERANCE = 1e-10;
  private static final int MOST_STEPS = 100;

  /** A lifetime falls roughly as this power of the mass. */
  private static final double TYPICAL_SLOPE = -3;

  private final Coefficients coefficients;
  private final double lightestHookShare;

  StageRows(double metals) {
    coefficients = new Coefficients(metals);
    lightestHookShare = new Track(coefficients, coefficients.hookMass).hookShare();
  }

  /** The stars of every row at {@code age} Myr. */
  List<ModelStar> at(double age) {
    List<ModelStar> stars = new ArrayList<>();
    Track track = solve(UNEVOLVED_END, age, new Track(coefficients, 1));
    for (int row = 0; row <= UNEVOLVED_END; row++) {
      double mass = LOWEST_MASS * pow(track.mass / LOWEST_MASS, share(row, 0, UNEVOLVED_END));
      stars.add(new MainSequence(new Track(coefficients, mass)).at(age));
    }
    for (int row = UNEVOLVED_END + 1; row <= TIP; row++) {
      track = solve(row, age, track);
      if (row <= MAIN_SEQUENCE_END) {
        stars.add(new MainSequence(track).at(age));
      } else if (row <= GIANT_BASE) {
        stars.add(track.subgiant(share(row, MAIN_SEQUENCE_END, GIANT_BASE)));
      } else {
        stars.add(track.giant(giantLuminosity(row, track)));
      }
    }
    return stars;
  }

  /** Secant steps within a bracket. From the row before, they take a tenth of bisection's work. */
  private Track solve(int row, double age, Track guess) {
    double low = LOWEST_MASS;
    double high = coefficients.topMass;
    double slope = TYPICAL_SLOPE;
    Track track = guess;
    double miss = FastMath.log(time(row, track) / age);
    for (int step = 0; step < MOST_STEPS && Math.abs(miss) > LN_AGE_TOLERANCE; step++) {
      if (miss > 0) {
        low = track.mass;
      } else {
        high = track.mass;
      }
      double mass = track.mass * FastMath.exp(-miss / slope);
      Track next = new Track(coefficients, mass > low && mass < high ? mass : (low + high) / 2);
      double nextMiss = FastMath.log(time(row, next) / age);
      slope = (nextMiss - miss) / FastMath.log(next.mass / track.mass);
      track = next;
      miss = nextMiss;
    }
    return track;
  }

  private double time(int row, Track track) {
    if (row > GIANT_BASE) {
      return track.giantTime(giantLuminosity(row, track));
    }
    double end = track.mainSequenceTime();
    // Stars without a hook take the lightest hook's timing, so that each stage's time falls with
    // mass.
    double hook =
        track.baseTime
            * (track.mass > coefficients.hookMass ? track.hookShare() : lightestHookShare);
    return polyline(
        row,
        UNEVOLVED_END,
        0.3 * end,
        HOOK_START,
        0.99 * hook,
        HOOK_END,
        Math.min(hook, 0.999 * end),
        MAIN_SEQUENCE_END,
        end,
        GIANT_BASE,
        track.baseTime);
  }

  private static double giantLuminosity(int row, Track track) {
    double base = track.baseLuminosity();
    return base * pow(track.tipLuminosity() / base, share(row, GIANT_BASE, TIP));
  }

  private static double share(int row, int from, int to) {
    return (double) (row - from) / (to - from);
  }
}
