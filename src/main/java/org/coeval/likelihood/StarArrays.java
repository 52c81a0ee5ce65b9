package org.coeval.likelihood;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.coeval.likelihood.kernel.StarBlocks;
import org.coeval.model.Fractions;
import org.coeval.model.Resolution;
import org.coeval.photometry.Star;
import org.coeval.problem.Problem;
import org.jspecify.annotations.Nullable;

/** Stars with what does not change during a fit: their layout, field density and membership. */
final class StarArrays {
  /**
   * A list of up to this many stars is of an open cluster, whose own scatter hides errors up to
   * {@link #ALIKE} mag.
   */
  private static final int SPARSE = 1200;

  private static final double ALIKE = 0.02;

  final List<Star> stars;
  final StarBlocks blocks;
  final double[] fieldDensity;
  final double[] membership;

  /** Zero where the membership is. */
  final double[] logMembership;

  /** How many stars each stands for; null where each is itself. */
  final double @Nullable [] counts;

  /** The last calibration, which most evaluations share with the one before. */
  private volatile Calibrated calibrated;

  @SuppressWarnings("ArrayRecordComponent") // never compared or printed
  private record Calibrated(double power, double[] membership) {}

  StarArrays(Problem problem, List<Star> stars) {
    this(problem, stars, null);
  }

  StarArrays(Problem problem, List<Star> stars, double @Nullable [] counts) {
    this.stars = stars;
    this.counts = counts;
    boolean sparse =
        problem.assumptions().model().resolution().takes(Resolution.Shortcut.MIXED_BLOCKS)
            && problem.stars().size() <= SPARSE;
    blocks = new StarBlocks(stars, sparse ? ALIKE : 0);
    fieldDensity = stars.stream().mapToDouble(problem.field()::density).toArray();
    membership = stars.stream().mapToDouble(Star::membership).toArray();
    logMembership = Arrays.stream(membership).map(one -> one > 0 ? FastMath.log(one) : 0).toArray();
    calibrated = new Calibrated(1, membership);
  }

  /** The sum of the stars' quoted memberships. */
  double possibleMembers() {
    return counts == null
        ? StatUtils.sum(membership)
        : MathArrays.linearCombination(membership, counts);
  }

  /** The same once they are calibrated, less the field. */
  double members(Fractions fractions) {
    double[] own = membership(fractions);
    double sum = 0;
    for (int star = 0; star < own.length; star++) {
      sum += counts == null ? own[star] : counts[star] * own[star];
    }
    return (1 - fractions.field()) * sum;
  }

  /** Each star's {@link Fractions#membership}. */
  double[] membership(Fractions fractions) {
    Calibrated last = calibrated;
    double power = fractions.membershipPower();
    if (last.power != power) {
      double[] raised = new double[membership.length];
      for (int star = 0; star < raised.length; star++) {
        raised[star] = fractions.membership(membership[star], logMembership[star]);
      }
      last = new Calibrated(power, raised);
      calibrated = last;
    }
    return last.membership;
  }
}
