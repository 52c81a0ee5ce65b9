package org.coeval.astrometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.coeval.Clusters;
import org.coeval.catalogue.Catalogue;
import org.coeval.input.Warning;
import org.coeval.photometry.Astrometry;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.Parallax;
import org.coeval.photometry.Star;
import org.coeval.problem.AstrometryUse;
import org.coeval.problem.MemberOptions;
import org.coeval.problem.ParallaxUse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NearClusterTest {
  private static final MemberOptions AUTO =
      new MemberOptions(MemberOptions.Mode.AUTO, Optional.empty());

  private static AstrometryUse members(List<Star> stars) {
    return Clusters.EDITION
        .members()
        .find(Catalogue.of(Clusters.V_VI, stars), AUTO, Clusters.FLEXIBLE);
  }

  private static ParallaxUse parallaxes(List<Star> stars) {
    return Clusters.EDITION
        .parallaxes()
        .use(stars, Catalogue.of(Clusters.V_VI, stars), OptionalDouble.of(0));
  }

  @ParameterizedTest
  @CsvSource({"45, 20", "100, 10", "200, 5"})
  void aNearClusterIsFoundInItsFieldAndPutAtItsDistance(int parsecs, double radius) {
    AstrometryUse found =
        members(new NearCluster(parsecs, parsecs, radius).members(250).field(1500).stars());
    List<Star> taken = found.stars().stream().filter(star -> star.membership() >= 0.5).toList();

    assertThat(taken).filteredOn(star -> star.id().startsWith("c")).hasSizeGreaterThan(230);
    assertThat(taken).filteredOn(star -> star.id().startsWith("f")).hasSizeLessThan(15);
    assertThat(found.warnings()).allMatch(Warning::isNote);
    assertThat(1000 / parallaxes(found.stars()).parallax().orElseThrow().mean())
        .isCloseTo(parsecs, withinPercentage(2));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aListAsNearAsTheHyadesIsLeftWholeAndEachStarIsPutAtItsOwnDistance(int seed) {
    List<Star> list = new NearCluster(seed, 45, 20).members(300).stars();
    AstrometryUse found = members(list);
    ParallaxUse use = parallaxes(list);

    assertThat(found.stars()).isEqualTo(list);
    assertThat(found.warnings()).isEmpty();
    double mean = use.parallax().orElseThrow().mean();
    double[] left =
        IntStream.range(0, list.size())
            .mapToDouble(
                star ->
                    Math.abs(
                        use.stars().get(star).magnitude()
                            - list.get(star).magnitude()
                            - 5
                                * Math.log10(
                                    list.get(star).parallax().orElseThrow().value() / mean)))
            .toArray();
    assertThat(StatUtils.percentile(left, 95)).isLessThan(0.05);
  }

  @Test
  void anOffsetAlongTheErrorsCorrelationCountsForLessThanOneAcrossIt() {
    List<Star> cone = new SimulatedField(1).field(1000).cluster("c", 200, 1, 3, -6, 0).stars();
    Star centre = cone.stream().filter(star -> star.id().startsWith("c")).findFirst().orElseThrow();
    BiFunction<String, Double, Star> probe =
        (id, up) ->
            new Star(
                id,
                18,
                1,
                Covariance.ZERO,
                1,
                Optional.of(new Parallax(1, 0.3)),
                Optional.of(
                    new Astrometry(
                        3 + 1.2,
                        -6 + up,
                        0.6,
                        0.6,
                        Double.NaN,
                        new Astrometry.Correlations(0.95, 0, 0))),
                centre.position());
    List<Star> judged =
        Members.find(
                Stream.concat(
                        Stream.of(probe.apply("along", 1.2), probe.apply("across", -1.2)),
                        cone.stream())
                    .toList(),
                Optional.empty(),
                Grouping.BY_VELOCITY)
            .orElseThrow()
            .stars();

    assertThat(judged.get(0).membership()).isGreaterThan(0.5);
    assertThat(judged.get(1).membership()).isLessThan(judged.get(0).membership() / 4);
  }

  @Test
  void aDoubleClusterIsPartedAndEitherCanBeChosen() {
    List<Star> stars =
        new SimulatedField(1)
            .field(600)
            .cluster("c", 150, 4, -2, -1, -0.25)
            .cluster("o", 120, 4, -2, -1, 0.25)
            .stars();
    Members first = Members.find(stars, Optional.empty(), Grouping.BY_VELOCITY).orElseThrow();
    Members second =
        Members.find(stars, Optional.of(first.others().get(0).choice()), Grouping.BY_VELOCITY)
            .orElseThrow();

    assertThat(
            Stream.of(first, second)
                .map(
                    one ->
                        one.stars().stream()
                            .filter(star -> star.membership() > 0.9)
                            .collect(
                                Collectors.groupingBy(
                                    star -> star.id().charAt(0), Collectors.counting()))))
        .satisfiesExactlyInAnyOrder(
            counts ->
                assertThat(counts.getOrDefault('c', 0L))
                    .isGreaterThan(100 + 10 * counts.getOrDefault('o', 0L)),
            counts ->
                assertThat(counts.getOrDefault('o', 0L))
                    .isGreaterThan(70 + 10 * counts.getOrDefault('c', 0L)));
  }

  @Test
  void ofTwoOnOneLineOfSightThatMoveAlikeTheParallaxChooses() {
    List<Star> stars =
        new SimulatedField(1)
            .field(600)
            .cluster("c", 200, 0.6, 4, -7, 0)
            .cluster("o", 120, 1.5, 4, -7, 0)
            .stars();
    ClumpChoice other =
        Members.find(stars, Optional.empty(), Grouping.BY_VELOCITY)
            .orElseThrow()
            .others()
            .get(0)
            .choice();

    assertThat(other.parallax().orElseThrow()).isCloseTo(1 / 1.5, within(0.03));
    assertThat(
            Members.find(stars, Optional.of(other), Grouping.BY_VELOCITY)
                .orElseThrow()
                .chosen()
                .members())
        .isCloseTo(120, within(15.0));
  }

  @Test
  void aRichClusterAtTheRimDoesNotDrawTheMiddleToItself() {
    List<Star> stars =
        new SimulatedField(1)
            .field(250)
            .cluster("c", 100, 0.8, 2, -3, 0)
            .cluster("o", 900, 4, -1, -1, 0.38)
            .stars();

    assertThat(
            Members.find(stars, Optional.empty(), Grouping.BY_VELOCITY)
                .orElseThrow()
                .chosen()
                .parallax())
        .isCloseTo(1.25, within(0.05));
  }
}
