package org.coeval.astrometry;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.coeval.numeric.Exponentials;
import org.coeval.numeric.Thinning;

/** Parts a clump whose members gather about two places, as a double cluster's do. */
final class SkySplit {
  /** In log-likelihood, over one profile. */
  private static final double LEAST_GAIN = 30;

  /** In the sum of the two cores' radii. A cluster that is only drawn out has its halves nearer. */
  private static final double LEAST_DISTANCE = 2;

  /** The smaller part holds this many members, and this share of them. */
  private static final int LEAST_MEMBERS = 15;

  private static final double LEAST_SHARE = 0.05;

  /** A member's surroundings are as dense as this many neighbours are near. */
  private static final int NEIGHBOURS = 8;

  /** Limits on the work. */
  private static final int MOST_STARS = 400;

  private static final int ROUNDS = 15;

  private SkySplit() {}

  /** The two parts, or none. */
  static List<Clump> of(Clump clump, Motions stars, double[] fieldWeights) {
    List<Integer> sure =
        Thinning.evenly(
            IntStream.range(0, clump.near.length)
                .filter(index -> clump.memberships[index] > 0.5)
                .mapToObj(index -> clump.near[index])
                .filter(stars::hasPosition)
                .toList(),
            MOST_STARS);
    if (stars.radius == 0 || sure.size() < 2 * LEAST_MEMBERS) {
      return List.of();
    }
    SkyProfile one = new SkyProfile(stars, fieldWeights);
    SkyProfile other = new SkyProfile(stars, fieldWeights);
    placeAtPeaks(one, other, sure, stars);
    double share = 0.5;
    double gain = 0;
    double[] ofOne = new double[clump.near.length];
    for (int round = 0; round < ROUNDS; round++) {
      gain = 0;
      for (int index = 0; index < ofOne.length; index++) {
        int star = clump.near[index];
        double both = share * one.ratio(star) + (1 - share) * other.ratio(star);
        ofOne[index] = share * one.ratio(star) / both;
        gain += clump.memberships[index] * Exponentials.QUICK.log(both / clump.sky.ratio(star));
      }
      share = MathArrays.linearCombination(ofOne, clump.memberships) / clump.members();
      one.improve(clump.near, MathArrays.ebeMultiply(ofOne, clump.memberships));
      other.improve(clump.near, MathArrays.ebeMultiply(rest(ofOne), clump.memberships));
    }
    boolean areTwo =
        gain > LEAST_GAIN
            && one.distanceTo(other) > LEAST_DISTANCE
            && Math.min(share, 1 - share) > Math.max(LEAST_SHARE, LEAST_MEMBERS / clump.members());
    if (!areTwo) {
      return List.of();
    }
    Clump first = clump.part(ofOne, one, fieldWeights);
    Clump second = clump.part(rest(ofOne), other, fieldWeights);
    return share >= 0.5 ? List.of(first, second) : List.of(second, first);
  }

  /** At the densest place, and at the one that lies furthest from it for its own size. */
  private static void placeAtPeaks(
      SkyProfile one, SkyProfile other, List<Integer> members, Motions stars) {
    Map<Integer, Double> sizes =
        members.stream()
            .collect(
                Collectors.toMap(
                    star -> star,
                    star ->
                        members.stream()
                            .mapToDouble(near -> distance(stars, star, near))
                            .sorted()
                            .toArray()[NEIGHBOURS]));
    ToDoubleFunction<Integer> size = star -> sizes.getOrDefault(star, 0.0) + 1e-9;
    int densest = Collections.min(members, Comparator.comparingDouble(size));
    int apart =
        Collections.max(
            members,
            Comparator.comparingDouble(
                star -> distance(stars, star, densest) / size.applyAsDouble(star)));
    one.moveTo(densest, 2 * size.applyAsDouble(densest));
    other.moveTo(apart, 2 * size.applyAsDouble(apart));
  }

  private static double distance(Motions stars, int one, int other) {
    double across = stars.east[one] - stars.east[other];
    double up = stars.north[one] - stars.north[other];
    return Math.sqrt(across * across + up * up);
  }

  private static double[] rest(double[] shares) {
    return Arrays.stream(shares).map(share -> 1 - share).toArray();
  }
}
