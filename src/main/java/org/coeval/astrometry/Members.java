package org.coeval.astrometry;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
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
   * @param choice what points at it
   */
  public record Group(
      ProperMotion motion, double parallax, double dispersion, double members, ClumpChoice choice) {
    private static Group of(Clump clump, List<Clump> all, Motions stars) {
      return new Group(
          clump.kinematics.motion(),
          stars.hasParallaxes ? clump.parallax() : Double.NaN,
          clump.dispersion(),
          clump.members(),
          ClumpChoice.of(clump, all, stars));
    }

    @Override
    public String toString() {
      return String.format(Locale.ROOT, "%.0f stars at proper motion %s mas/yr", members, motion)
          + (Double.isNaN(parallax)
              ? ""
              : String.format(Locale.ROOT, " and parallax %.2f mas", parallax))
          + choice
              .place()
              .map(at -> String.format(Locale.ROOT, ", about RA %.2f and Dec %.2f", at.x(), at.y()))
              .orElse("");
    }
  }

  /**
   * Empty if there is no clump, or none where the user points. Otherwise one that is gathered about
   * the middle of the field comes before one that is not, such as a galaxy behind it. Each star
   * must have astrometry.
   */
  public static Optional<Members> find(
      List<Star> measured, Optional<ClumpChoice> pointed, Grouping grouping) {
    Motions stars = new Motions(measured, grouping);
    ClumpSearch search = new ClumpSearch(stars);
    List<Clump> clumps = search.findAll();
    Optional<Clump> chosen =
        pointed.isPresent()
            ? search.findAt(pointed.get())
            : clumps.stream().min(Comparator.comparingInt(grouping::rank));
    return chosen.map(
        clump ->
            new Members(
                judged(measured, clump),
                stars.east,
                stars.north,
                Group.of(clump, clumps, stars),
                clumps.stream()
                    .filter(other -> !other.equals(clump))
                    .map(other -> Group.of(other, clumps, stars))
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
