package org.coeval.astrometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coeval.numeric.Interval;
import org.coeval.photometry.Astrometry;
import org.coeval.photometry.Star;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MembersTest {
  private static double members(List<Star> stars) {
    return (double) stars.stream().filter(star -> star.id().startsWith("c")).count();
  }

  private static List<Star> centralAndOther() {
    return new SimulatedField(1)
        .field(1500)
        .cluster("c", 80, 2, -2, -1, 0)
        .cluster("o", 200, 1, 3, -6, 0.35)
        .stars();
  }

  private static Members found(List<Star> stars) {
    return Members.find(stars, Optional.empty(), Grouping.BY_VELOCITY).orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(ints = {50, 250, 2250})
  void theClumpIsFoundAndItsProbabilitiesAreCalibrated(int count) {
    List<Star> stars =
        new SimulatedField(count)
            .field(2500 - count)
            .cluster("c", count, 1.5, -3, -3.5, 0.05)
            .stars();

    Members members = found(stars);

    assertThat(Strays.areMany(stars, Grouping.BY_VELOCITY)).isTrue();
    assertThat(members.others()).isEmpty();
    assertThat(members.chosen().motion().distance(new double[] {-3, -3.5})).isLessThan(0.06);
    assertThat(members.chosen().parallax()).isCloseTo(1 / 1.5, within(0.02));
    for (Interval range :
        List.of(new Interval(0, 0.1), new Interval(0.1, 0.9), new Interval(0.9, 1))) {
      List<Star> some =
          members.stars().stream().filter(star -> range.contains(star.membership())).toList();
      double variance =
          some.stream().mapToDouble(star -> star.membership() * (1 - star.membership())).sum();
      assertThat(members(some))
          .as("%s", range)
          .isCloseTo(
              some.stream().mapToDouble(Star::membership).sum(),
              within(2 + 3 * Math.sqrt(variance)));
    }
    assertThat(members(members.stars().stream().filter(star -> star.membership() > 0.5).toList()))
        .isGreaterThan(0.8 * count);
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 600, 4000})
  void aFieldAloneHasNoClump(int count) {
    List<Star> stars = new SimulatedField(count).field(count).stars();

    assertThat(Strays.areMany(stars, Grouping.BY_VELOCITY)).isTrue();
    assertThat(Members.find(stars, Optional.empty(), Grouping.BY_VELOCITY)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.13, 1, 5})
  void aListOfMembersHasNoStrays(double kpc) {
    assertThat(
            Strays.areMany(
                new SimulatedField(1).cluster("c", 400, kpc, 20 / kpc, -9 / kpc, 0).stars(),
                Grouping.BY_VELOCITY))
        .isFalse();
  }

  @Test
  void ofTwoClumpsTheCentralOneIsChosenUnlessTheUserPoints() {
    List<Star> stars = centralAndOther();

    Members central = found(stars);
    Members pointed =
        Members.find(stars, Optional.of(new ClumpChoice(3.1, -6)), Grouping.BY_VELOCITY)
            .orElseThrow();

    assertThat(central.chosen().motion().distance(new double[] {-2, -1})).isLessThan(0.05);
    // Field stars under the clump scatter its count by 5.
    assertThat(central.chosen().members()).isCloseTo(80, within(3 * 5.0));
    assertThat(central.others())
        .singleElement()
        .satisfies(other -> assertThat(other.members()).isCloseTo(200, within(15.0)));
    assertThat(pointed.chosen().parallax()).isCloseTo(1, within(0.02));
    assertThat(Members.find(stars, Optional.of(new ClumpChoice(12, 9)), Grouping.BY_VELOCITY))
        .isEmpty();
  }

  @Test
  void twoClumpsThatMoveAlikeAreToldApartOnTheSky() {
    List<Star> stars =
        new SimulatedField(1)
            .field(1000)
            .cluster("c", 200, 3, -2, -1, 0)
            .cluster("o", 400, 2.5, -2.2, -1, 0.35)
            .stars();

    Members members = found(stars);

    assertThat(
            Stream.concat(Stream.of(members.chosen()), members.others().stream())
                .mapToDouble(clump -> clump.motion().pmra())
                .sorted()
                .toArray())
        .containsExactly(new double[] {-2.2, -2}, within(0.04));
  }

  @Test
  void membersAreNotRejectedForHavingAParallaxWhereMostStarsHaveNone() {
    List<Star> stars =
        new SimulatedField(1)
            .field(1000).cluster("c", 200, 0.3, 12, -16, 0).stars().stream()
                .map(star -> star.magnitude() < 16 ? star : star.withParallax(Optional.empty()))
                .toList();

    assertThat(
            found(stars).stars().stream()
                .filter(star -> star.id().startsWith("c") && star.magnitude() < 16)
                .mapToDouble(Star::membership)
                .average()
                .orElseThrow())
        .isGreaterThan(0.9);
  }

  @Test
  void aStarWithoutAPositionLeavesTheOthersTheirs() {
    List<Star> stars = centralAndOther();
    Astrometry nowhere = new Astrometry(-2, -1, 0.02, 0.02, 0.5);
    Star lost =
        new Star(
            "lost",
            14,
            1,
            stars.get(0).errors(),
            1,
            Optional.empty(),
            Optional.of(nowhere),
            Optional.empty());

    Members members = found(Stream.concat(Stream.of(lost), stars.stream()).toList());

    assertThat(members.chosen().motion().pmra()).as("the central one").isCloseTo(-2, within(0.05));
    assertThat(members.stars().get(0).membership()).isGreaterThan(0.5);
  }

  @Test
  void properMotionsAloneSuffice() {
    List<Star> stars =
        new SimulatedField(1)
            .field(1000).cluster("c", 200, 1, 3, -6, 0).stars().stream()
                .map(
                    star ->
                        new Star(
                            star.id(),
                            star.magnitude(),
                            1,
                            star.errors(),
                            1,
                            Optional.empty(),
                            star.astrometry()
                                .map(
                                    own ->
                                        new Astrometry(
                                            own.pmra(),
                                            own.pmdec(),
                                            Double.NaN,
                                            Double.NaN,
                                            Double.NaN)),
                            Optional.empty()))
                .toList();

    Members.Group clump = found(stars).chosen();

    assertThat(clump.members()).isCloseTo(200, within(15.0));
    assertThat(clump.parallax()).isNaN();
  }
}
