package org.coeval.isochrone.align;

import java.util.List;
import org.coeval.isochrone.format.Row;

/** Finds where helium ignites, in tables that run on beyond it without saying so. */
final class GiantTip {
  /** A fall in log Teff that no main-sequence hook reaches. */
  private static final double PAST_ANY_HOOK = 0.15;

  /**
   * Old turn-offs are cool already, so a cool, bright star counts as a giant after a small fall.
   */
  private static final double PAST_OLD_TURN_OFF = 0.03;

  private static final double GIANT_LOG_TEFF = 3.72;
  private static final double GIANT_LOG_L = 1.5;

  /** A rise in log Teff that the giant branch's bump does not reach. */
  private static final double PAST_ANY_BUMP = 0.04;

  /** A smaller rise is helium burning if it lasts over this ratio of masses, as no bump does. */
  private static final double LASTING_MASS_RATIO = 1.01;

  private static final double LASTING_RISE = 0.01;

  private GiantTip() {}

  /** The rows up to the coolest point of the first giant branch. */
  static List<Row> cut(List<Row> rows) {
    double hottest = Double.NEGATIVE_INFINITY;
    int tip = -1;
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      hottest = Math.max(hottest, row.logTeff());
      if (tip < 0) {
        tip = isGiant(row, hottest - row.logTeff()) ? i : -1;
      } else if (row.logTeff() <= rows.get(tip).logTeff()) {
        tip = i;
      } else if (burnsHelium(row, rows.get(tip))) {
        return rows.subList(0, tip + 1);
      }
    }
    return rows;
  }

  private static boolean burnsHelium(Row row, Row tip) {
    boolean lasting = row.mass() > LASTING_MASS_RATIO * tip.mass();
    return row.logTeff() - tip.logTeff() > (lasting ? LASTING_RISE : PAST_ANY_BUMP);
  }

  private static boolean isGiant(Row row, double cooling) {
    return row.logL() > GIANT_LOG_L
        && cooling > (row.logTeff() < GIANT_LOG_TEFF ? PAST_OLD_TURN_OFF : PAST_ANY_HOOK);
  }
}
