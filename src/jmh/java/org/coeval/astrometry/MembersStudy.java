package org.coeval.astrometry;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.coeval.Bench;
import org.coeval.numeric.Interval;
import org.coeval.photometry.Star;

/**
 * Membership from astrometry on simulated fields of 5,000 stars, and how its time grows.
 *
 * <p>Arguments: FIELDS [SEED]. That many are drawn for each fraction of members.
 */
public final class MembersStudy {
  private static final int STARS = 5000;
  private static final List<Double> EDGES = List.of(0.0, 0.1, 0.3, 0.5, 0.7, 0.9, 1.0001);

  private MembersStudy() {}

  /** Prints the figures of docs/accuracy.md. */
  public static void main(String[] arguments) {
    int fields = Integer.parseInt(arguments[0]);
    long seed = arguments.length > 1 ? Long.parseLong(arguments[1]) : 1;
    for (double fraction : List.of(0.0, 0.02, 0.1, 0.5, 0.9)) {
      int members = (int) (fraction * STARS);
      List<Members> found =
          LongStream.range(seed, seed + fields)
              .mapToObj(
                  own -> new SimulatedField(own).field(STARS - members).anyCluster(members).stars())
              .flatMap(
                  stars -> Members.find(stars, Optional.empty(), Grouping.BY_VELOCITY).stream())
              .toList();
      Bench.print(
          "%2.0f%% members: a clump in %d of %d fields, and a second in %d",
          100 * fraction,
          found.size(),
          fields,
          found.stream().filter(one -> !one.others().isEmpty()).count());
      if (members > 0) {
        report(found.stream().flatMap(one -> one.stars().stream()).toList());
      }
    }
    double few = seconds(10_000, seed);
    double many = seconds(100_000, seed);
    Bench.print(
        "10,000 stars take %.2f s, and 100,000 take %.2f s: %.1f times as long",
        few, many, many / few);
  }

  private static void report(List<Star> stars) {
    List<Star> taken = stars.stream().filter(star -> star.membership() >= 0.5).toList();
    Bench.print(
        "  at 0.5: completeness %.3f, purity %.3f",
        members(taken) / members(stars), members(taken) / taken.size());
    for (int bin = 1; bin < EDGES.size(); bin++) {
      Interval range = new Interval(EDGES.get(bin - 1), EDGES.get(bin));
      List<Star> some = stars.stream().filter(star -> range.contains(star.membership())).toList();
      Bench.print(
          "  %6d stars of mean probability %.3f: %.3f are members",
          some.size(),
          some.stream().mapToDouble(Star::membership).average().orElse(Double.NaN),
          members(some) / some.size());
    }
  }

  private static double members(List<Star> stars) {
    return (double) stars.stream().filter(star -> star.id().startsWith("c")).count();
  }

  /** The least of three. */
  private static double seconds(int count, long seed) {
    List<Star> stars =
        new SimulatedField(seed).field(count - count / 20).anyCluster(count / 20).stars();
    return DoubleStream.generate(
            () ->
                Bench.seconds(
                    () ->
                        Members.find(stars, Optional.empty(), Grouping.BY_VELOCITY).orElseThrow()))
        .limit(3)
        .min()
        .orElseThrow();
  }
}
