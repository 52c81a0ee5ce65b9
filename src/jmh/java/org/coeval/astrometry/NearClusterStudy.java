package org.coeval.astrometry;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.coeval.Bench;
import org.coeval.Clusters;
import org.coeval.catalogue.Catalogue;
import org.coeval.edition.Edition;
import org.coeval.edition.Editions;
import org.coeval.input.Warning;
import org.coeval.photometry.Star;
import org.coeval.problem.AstrometryUse;
import org.coeval.problem.MemberOptions;
import org.coeval.problem.ParallaxUse;

/**
 * Members and distances of simulated clusters near the Sun, in a field and as lists of members.
 *
 * <p>Arguments: COUNT [FIRST_SEED [EDITION]]. That many are drawn at each distance.
 */
public final class NearClusterStudy {
  /** In pc: the cone reaches this far from the centre, and at most so many degrees. */
  private static final double REACH = 18;

  private static final double WIDEST = 20;

  private final Edition edition;

  private record Trial(double completeness, double purity, double distanceError, boolean warned) {}

  private NearClusterStudy(Edition edition) {
    this.edition = edition;
  }

  /** Prints the figures of docs/accuracy.md. */
  public static void main(String[] arguments) {
    int first = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 1;
    NearClusterStudy study =
        new NearClusterStudy(
            arguments.length > 2 ? Editions.ALL.named(arguments[2]) : Clusters.EDITION);
    for (double parsecs : List.of(45.0, 70.0, 120.0, 200.0)) {
      for (boolean inField : List.of(true, false)) {
        List<Trial> trials =
            IntStream.range(first, first + Integer.parseInt(arguments[0]))
                .parallel()
                .mapToObj(seed -> study.trial(seed + 1000 * (int) parsecs, parsecs, inField))
                .toList();
        DoubleSummaryStatistics completeness =
            trials.stream().mapToDouble(Trial::completeness).summaryStatistics();
        DoubleSummaryStatistics purity =
            trials.stream().mapToDouble(Trial::purity).summaryStatistics();
        double[] errors = trials.stream().mapToDouble(Trial::distanceError).toArray();
        Bench.print(
            "%3.0f pc, %s: completeness %.3f (least %.3f), purity %.3f (least %.3f); distance"
                + " %+.2f%% (worst %.2f%%); %d of %d warned",
            parsecs,
            inField ? "in a field" : "as a list ",
            completeness.getAverage(),
            completeness.getMin(),
            purity.getAverage(),
            purity.getMin(),
            100 * StatUtils.mean(errors),
            100 * DoubleStream.of(errors).map(Math::abs).max().orElseThrow(),
            trials.stream().filter(Trial::warned).count(),
            trials.size());
      }
    }
  }

  /** Of 100 to 600 members, among 3,000 field stars. */
  private Trial trial(int seed, double parsecs, boolean inField) {
    int count = 100 + new Random(seed).nextInt(500);
    List<Star> stars =
        new NearCluster(seed, parsecs, Math.min(WIDEST, Math.toDegrees(REACH / parsecs)))
            .members(count)
            .field(inField ? 3000 : 0)
            .stars();
    Catalogue table = Catalogue.of(Clusters.V_VI, stars);
    AstrometryUse found =
        edition
            .members()
            .find(
                table,
                new MemberOptions(MemberOptions.Mode.AUTO, Optional.empty()),
                Clusters.FLEXIBLE);
    ParallaxUse parallaxes = edition.parallaxes().use(found.stars(), table, OptionalDouble.of(0));
    List<Star> taken = found.stars().stream().filter(star -> star.membership() >= 0.5).toList();
    double right = (double) taken.stream().filter(star -> star.id().startsWith("c")).count();
    return new Trial(
        right / count,
        right / taken.size(),
        parallaxes.parallax().map(one -> 1000 / one.mean() / parsecs - 1).orElse(Double.NaN),
        !Stream.concat(found.warnings().stream(), parallaxes.warnings().stream())
            .allMatch(Warning::isNote));
  }
}
