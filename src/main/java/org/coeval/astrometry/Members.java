package org.coeval.astrometry;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.coeval.photometry.Star;

/**
 * What proper motions, parallaxes and positions say of a table's stars.
 *
 * @param stars those that have a proper motion, each with its probability of being in the chosen
 *     clump, and with a parallax if it had a bare one
 * @param east each one's place in degrees from the middle of the field, as is {@code north}; NaN
 *     without a position
 * @param others the clumps that were found and not chosen
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or printed
public record Members(
    List<Star> stars, double[] east, double[] north, Group chosen, List<Group> others) {
  /** The code of the warning that a field holds none. */
  public static final String NO_CLUMP = "no-clump";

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
   * The clumps of a list of members hold more of it than this; those of a field that was cut about
   * one may not.
   */
  private static final double LEAST_SHARE = 1.0 / 3;

  /**
   * One clump.
   *
   * @param parallax in mas, with no zero point taken off; NaN without parallaxes
   * @param dispersion in mas/yr along one axis, less the errors
   * @param members the sum of the probabilities
   */
  public record Group(ProperMotion motion, double parallax, double dispersion, double members) {
    private static Group of(Clump clump, Motions stars) {
      return new Group(
          new ProperMotion(clump.mean[0], clump.mean[1]),
          stars.hasParallaxes ? clump.mean[Motions.PARALLAX] : Double.NaN,
          clump.dispersion(),
          clump.members());
    }

    @Override
    public String toString() {
      return String.format(Locale.ROOT, "%.0f stars at proper motion %s mas/yr", members, motion)
          + (Double.isNaN(parallax)
              ? ""
              : String.format(Locale.ROOT, " and parallax %.2f mas", parallax));
    }
  }

  /** Whether many stars are far from the rest, as no cluster's are. Each must have astrometry. */
  public static boolean hasStrays(List<Star> measured) {
    Motions stars = new Motions(measured);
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
    double nearness = stars.nearness(middle[Motions.PARALLAX]);
    double motion = STRAY_MOTION + STRAY_MOTION_PER_MAS * nearness;
    double[] limits = {
      motion,
      motion,
      stars.hasParallaxes ? STRAY_DEPTH + STRAY_DEPTH_PER_MAS * nearness : Double.POSITIVE_INFINITY
    };
    long strays =
        IntStream.range(0, stars.size)
            .filter(
                star ->
                    IntStream.range(0, Motions.AXES)
                        .anyMatch(
                            axis ->
                                Math.abs(stars.values[star][axis] - middle[axis])
                                    > FastMath.hypot(
                                        limits[axis],
                                        STRAY_SIGMAS * Math.sqrt(stars.variances[star][axis]))))
            .count();
    return strays > FEW_STRAYS * stars.size;
  }

  /**
   * Empty if there is no clump, or none where the user points. Otherwise one that is gathered about
   * the middle of the field comes before one that is not, such as a galaxy behind it. Each star
   * must have astrometry.
   */
  public static Optional<Members> find(List<Star> measured, Optional<ProperMotion> pointed) {
    Motions stars = new Motions(measured);
    ClumpSearch search = new ClumpSearch(stars);
    List<Clump> clumps = search.findAll();
    Optional<Clump> chosen =
        pointed.isPresent()
            ? search.findAt(pointed.get())
            : clumps.stream()
                .min(Comparator.comparing(clump -> !(clump.sky.isCentral() && clump.isGathered())));
    return chosen.map(
        clump ->
            new Members(
                judged(measured, clump),
                stars.east,
                stars.north,
                Group.of(clump, stars),
                clumps.stream()
                    .filter(other -> !other.equals(clump))
                    .map(other -> Group.of(other, stars))
                    .toList()));
  }

  /** Whether most stars are in no clump. */
  public boolean isMostlyField() {
    return chosen.members() + others.stream().mapToDouble(Group::members).sum()
        < LEAST_SHARE * stars.size();
  }

  private static List<Star> judged(List<Star> measured, Clump clump) {
    double[] memberships = new double[measured.size()];
    for (int index = 0; index < clump.near.length; index++) {
      memberships[clump.near[index]] = Math.min(1, clump.memberships[index]);
    }
    return IntStream.range(0, memberships.length)
        .mapToObj(
            index ->
                measured
                    .get(index)
                    .withMembership(memberships[index])
                    .withParallax(Motions.parallaxOf(measured.get(index))))
        .toList();
  }
}
