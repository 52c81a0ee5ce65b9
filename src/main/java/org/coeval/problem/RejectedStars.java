package org.coeval.problem;

import java.util.List;
import org.coeval.photometry.Star;

/** The stars that are hardly members, which show where the field lies in the diagram. */
final class RejectedStars {
  /** Why they are dropped. */
  static final String REASON = "not a member";

  /** A less likely member says next to nothing of the cluster. */
  static final double LEAST_MEMBERSHIP = 0.1;

  /**
   * The field stars that pass for members have the cluster's parallax, within this many σ and mas.
   */
  private static final double ALIKE_SIGMAS = 3;

  private static final double ALIKE_PARALLAX = 0.1;

  /** Enough of those to learn from; otherwise all the rejected stars serve. */
  private static final int ENOUGH_ALIKE = 100;

  private RejectedStars() {}

  static boolean isRejected(Star star) {
    return star.membership() < LEAST_MEMBERSHIP;
  }

  /**
   * Those that are like the field stars among the members. {@code parallax} is the cluster's, or
   * NaN.
   */
  static List<Star> field(List<Star> rejected, double parallax) {
    List<Star> alike =
        rejected.stream()
            .filter(
                star ->
                    star.parallax()
                        .filter(
                            own ->
                                Math.abs(own.value() - parallax)
                                    < ALIKE_SIGMAS * own.sigma() + ALIKE_PARALLAX)
                        .isPresent())
            .toList();
    return alike.size() >= ENOUGH_ALIKE ? alike : rejected;
  }
}
