package org.coeval.astrometry;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.coeval.photometry.Star;

/** Tells a list of members from a field, by the stars that no cluster could hold. */
public final class Strays {
  /** A list of members has fewer stars than this that no cluster could hold. */
  private static final double FEW_STRAYS = 0.04;

  /**
   * Such a star is this far from the median: in mas/yr, and for each mas of parallax, about 10
   * km/s.
   */
  private static final double STRAY_MOTION = 1.5;

  private static final double STRAY_MOTION_PER_MAS = 2;

  /**
   * Or this far in parallax: in mas, and for each mas. To each of these its own errors are added.
   */
  private static final double STRAY_DEPTH = 0.15;

  private static final double STRAY_DEPTH_PER_MAS = 0.3;
  private static final double STRAY_SIGMAS = 4;

  /**
   * A near cluster's own depth, in kpc; and its radial velocity, 60 km/s, in mas/yr for each mas.
   */
  private static final double DEPTH = 0.02;

  private static final double RADIAL_PER_MAS = 12.7;

  private Strays() {}

  /** Each star must have astrometry. */
  public static boolean areMany(List<Star> measured, Grouping grouping) {
    Motions stars = new Motions(measured, grouping);
    double[] middle = new double[Motions.AXES];
    Arrays.setAll(
        middle,
        axis ->
            StatUtils.percentile(
                IntStream.range(0, stars.size)
                    .filter(
                        star ->
                            axis != Motions.PARALLAX
                                || !stars.hasParallaxes
                                || stars.hasParallax(star))
                    .mapToDouble(star -> stars.values[star][axis])
                    .toArray(),
                50));
    return IntStream.range(0, stars.size).filter(star -> isStray(stars, star, middle)).count()
        > FEW_STRAYS * stars.size;
  }

  private static boolean isStray(Motions stars, int star, double[] middle) {
    double nearness = stars.nearness(middle[Motions.PARALLAX]);
    double motion = STRAY_MOTION + STRAY_MOTION_PER_MAS * nearness;
    double depth =
        stars.hasParallaxes
            ? STRAY_DEPTH + STRAY_DEPTH_PER_MAS * nearness
            : Double.POSITIVE_INFINITY;
    if (stars.grouping.isInSpace()) {
      double angle =
          stars.hasPosition(star)
              ? Math.toRadians(FastMath.hypot(stars.east[star], stars.north[star]))
              : 0;
      double nearer =
          stars.hasParallax(star) && nearness > 0
              ? Math.min(
                  DEPTH * nearness, Math.abs(stars.values[star][Motions.PARALLAX] / nearness - 1))
              : 0;
      motion += RADIAL_PER_MAS * nearness * angle + FastMath.hypot(middle[0], middle[1]) * nearer;
      depth = Math.max(depth, DEPTH * nearness * nearness);
    }
    double[] limits = {motion, motion, depth};
    return IntStream.range(0, Motions.AXES)
        .anyMatch(
            axis ->
                Math.abs(stars.values[star][axis] - middle[axis])
                    > FastMath.hypot(
                        limits[axis], STRAY_SIGMAS * Math.sqrt(stars.variances[star][axis])));
  }
}
