package org.coeval.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.coeval.Clusters;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.Position;
import org.coeval.photometry.Star;
import org.junit.jupiter.api.Test;

class ControlOverlapTest {
  /** To two decimals, in a narrow sequence, so that many match by chance. */
  private static List<Star> stars(int count, long seed) {
    Random random = new Random(seed);
    return IntStream.range(0, count)
        .mapToObj(
            index ->
                new Star(
                    "s" + index,
                    Math.rint(1800 + 300 * random.nextDouble()) / 100,
                    Math.rint(60 + 3 * random.nextGaussian()) / 100,
                    Covariance.ZERO,
                    1))
        .toList();
  }

  @Test
  void aTableThatIsItsOwnControlFieldHasItsStarsNamed() {
    List<Star> stars = stars(200, 1);

    assertThat(ControlOverlap.warning(stars, stars).orElseThrow().message())
        .startsWith("200 of the 200 stars are also in --field-catalogue: s0, s1,");
  }

  @Test
  void soHasOneThatSharesAPartWithIt() {
    List<Star> stars = Clusters.stars(Clusters.TYPICAL, 200, 0, 1);
    List<Star> control = new ArrayList<>(Clusters.stars(Clusters.TYPICAL, 500, 0, 2));
    control.addAll(stars.subList(100, 120));

    assertThat(ControlOverlap.warning(stars, control).orElseThrow().message())
        .startsWith("20 of the 200 stars are also in --field-catalogue: 101, 102,");
  }

  @Test
  void starsThatAreAlikeByChanceAreNot() {
    assertThat(ControlOverlap.warning(stars(2000, 1), stars(2000, 2))).isEmpty();
  }

  @Test
  void norAreThoseAtOtherPlaces() {
    List<Star> stars = stars(200, 1);

    assertThat(ControlOverlap.warning(at(stars, 10), at(stars, 10.1))).isEmpty();
    assertThat(ControlOverlap.warning(at(stars, 10), at(stars, 10.00001))).isPresent();
  }

  private static List<Star> at(List<Star> stars, double ra) {
    return stars.stream()
        .map(
            star ->
                new Star(
                    star.id(),
                    star.magnitude(),
                    star.colour(),
                    star.errors(),
                    1,
                    Optional.empty(),
                    Optional.empty(),
                    Position.of(Position.Frame.SKY, ra, 0)))
        .toList();
  }
}
