package org.coeval.model.term;

import org.coeval.numeric.Interval;

/** How far a cluster is from the old ones, on which the families' differences were measured. */
final class Youth {
  /** In Gyr: from M67, whose turn-off stars hardly rotate, to the youngest globular clusters. */
  private static final Interval TRANSITION = new Interval(4, 9);

  private Youth() {}

  /** One for an open cluster's age in Gyr, and zero for a globular cluster's. */
  static double at(double age) {
    return 1 - TRANSITION.smoothStep(age);
  }
}
