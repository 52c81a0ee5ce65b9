package org.coeval.astrometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.coeval.numeric.Exponentials;

/**
 * Fits the field, and adds clumps to it for as long as one gains enough. Its time is linear in the
 * stars.
 */
final class ClumpSearch {
  /** In log-likelihood. Chance gains about half of this in a field with no cluster. */
  private static final double LEAST_GAIN = 30;

  /** The same where the user has said where to look. */
  private static final double LEAST_GAIN_POINTED = 12;

  /**
   * A clump whose members are less sure than this is a ripple that the field's parts did not
   * follow.
   */
  private static final double LEAST_PURITY = 0.35;

  private static final int LEAST_MEMBERS = 8;

  /** Limits on the work. */
  private static final int MOST_CLUMPS = 3;

  private static final int MOST_SEEDS = 6;
  private static final int FIELD_ROUNDS = 30;
  private static final int CLUMP_ROUNDS = 25;

  /** In cells: how near to the user's proper motion a seed must lie. */
  private static final double POINTING = 2;

  private final Motions stars;
  private final List<Clump> clumps = new ArrayList<>();

  /** The probability that each star is of the field, and the whole model's density there. */
  private final double[] fieldWeights;

  private double[] densities = new double[0];

  private record Trial(Clump clump, double gain) {}

  ClumpSearch(Motions stars) {
    this.stars = stars;
    fieldWeights = new double[stars.size];
    Arrays.fill(fieldWeights, 1);
    refit();
  }

  /** All that are found, the surest first. */
  List<Clump> findAll() {
    boolean found = true;
    while (found && clumps.size() < MOST_CLUMPS) {
      found = addBest(Seeds.of(stars, densities), LEAST_GAIN);
      if (found && stars.grouping.isInSpace()) {
        splitLast();
      }
    }
    return List.copyOf(clumps);
  }

  /** The one that the user points at, among those found or else by a closer look. */
  Optional<Clump> findAt(ClumpChoice choice) {
    if (nearest(choice).isEmpty()) {
      addBest(
          Seeds.of(stars, densities).stream()
              .filter(seed -> choice.motion().distance(seed.place()) < POINTING * seed.width())
              .toList(),
          LEAST_GAIN_POINTED);
    }
    return nearest(choice);
  }

  private Optional<Clump> nearest(ClumpChoice choice) {
    return clumps.stream().filter(choice::allows).min(Comparator.comparingDouble(choice::offset));
  }

  /** Where its members gather about two places, they become two clumps. */
  private void splitLast() {
    Clump whole = clumps.get(clumps.size() - 1);
    List<Clump> parts = SkySplit.of(whole, stars, fieldWeights);
    if (parts.isEmpty()) {
      return;
    }
    clumps.remove(whole);
    clumps.addAll(parts);
    refit();
    if (parts.get(0).overlaps(parts.get(1))) {
      clumps.removeAll(parts);
      clumps.add(whole);
      refit();
    }
  }

  private boolean addBest(List<Seeds.Seed> seeds, double leastGain) {
    List<Seeds.Seed> distinct = new ArrayList<>();
    for (Seeds.Seed seed : seeds) {
      if (distinct.size() < MOST_SEEDS && distinct.stream().noneMatch(seed::isNear)) {
        distinct.add(seed);
      }
    }
    Optional<Trial> best =
        distinct.stream()
            .map(this::tried)
            .filter(trial -> trial.gain > leastGain && isCluster(trial.clump))
            .max(Comparator.comparingDouble(Trial::gain));
    return best.isPresent() && add(best.get().clump);
  }

  /** False if it has moved onto a known clump, once the two were fitted together. */
  private boolean add(Clump clump) {
    List<Clump> known = List.copyOf(clumps);
    clumps.add(clump);
    refit();
    if (known.stream().noneMatch(clump::overlaps)) {
      return true;
    }
    clumps.remove(clump);
    refit();
    return false;
  }

  private boolean isCluster(Clump clump) {
    return clump.members() >= LEAST_MEMBERS
        && clump.purity() >= LEAST_PURITY
        && (clump.isNarrow() || clump.isGathered())
        && clumps.stream().noneMatch(clump::overlaps);
  }

  /** Against the model as it stands. */
  private Trial tried(Seeds.Seed seed) {
    Clump clump = new Clump(stars, seed, fieldWeights);
    double gain = 0;
    for (int round = 0; round < CLUMP_ROUNDS; round++) {
      double[] own = clump.densities();
      gain =
          IntStream.range(0, Motions.RANGES)
              .mapToDouble(range -> stars.counts[range] * FastMath.log1p(-clump.fractions[range]))
              .sum();
      for (int index = 0; index < own.length; index++) {
        int star = clump.near[index];
        double odds = own[index] / densities[star] / (1 - clump.fractions[stars.ranges[star]]);
        clump.memberships[index] = odds / (1 + odds);
        gain += Exponentials.QUICK.log(1 + odds);
      }
      clump.improve();
    }
    return new Trial(clump, gain);
  }

  /** The field starts afresh, since it had taken in whatever of the new clump it could. */
  private void refit() {
    weigh();
    FieldMotions field = new FieldMotions(stars, fieldWeights);
    for (int round = 0; round < FIELD_ROUNDS; round++) {
      field.improve(fieldWeights);
      if (!clumps.isEmpty()) {
        share(field);
        for (Clump clump : clumps) {
          clump.sky.learnField(fieldWeights);
          clump.improve();
        }
      }
    }
    share(field);
  }

  /** Shares each star between the field and the clumps. */
  private void share(FieldMotions field) {
    double[] rest =
        IntStream.range(0, Motions.RANGES)
            .mapToDouble(
                range ->
                    Math.max(
                        1.0 / stars.size,
                        1 - clumps.stream().mapToDouble(clump -> clump.fractions[range]).sum()))
            .toArray();
    densities = field.densities();
    Arrays.setAll(densities, star -> densities[star] * rest[stars.ranges[star]]);
    for (Clump clump : clumps) {
      double[] own = clump.densities();
      for (int index = 0; index < own.length; index++) {
        densities[clump.near[index]] += own[index];
        clump.memberships[index] = own[index];
      }
    }
    for (Clump clump : clumps) {
      Arrays.setAll(
          clump.memberships, index -> clump.memberships[index] / densities[clump.near[index]]);
    }
    weigh();
  }

  private void weigh() {
    Arrays.fill(fieldWeights, 1);
    for (Clump clump : clumps) {
      for (int index = 0; index < clump.near.length; index++) {
        fieldWeights[clump.near[index]] =
            Math.max(0, fieldWeights[clump.near[index]] - clump.memberships[index]);
      }
    }
  }
}
