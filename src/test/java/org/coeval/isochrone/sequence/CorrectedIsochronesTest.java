package org.coeval.isochrone.sequence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.coeval.Clusters;
import org.coeval.input.InputException;
import org.coeval.model.Population;
import org.coeval.model.Sequence;
import org.coeval.photometry.Diagram;
import org.coeval.photometry.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CorrectedIsochronesTest {
  private static final Diagram GAIA = Diagram.parse("G,BP-RP");
  private static final Population PUBLISHED =
      Clusters.population(Clusters.BUILT_IN, GAIA, OptionalDouble.empty());

  /** A straight line, which no grid follows. */
  private static final String LINE = "G,BP-RP,d_BP-RP\n3.5,0.55,0.2\n5.5,0.95,0.2\n7.5,1.35,0.2";

  private static ObservedSequence parse(String text) {
    return ObservedSequence.parse(text.lines().toList());
  }

  private static Sequence sequence(Population population, double age, double feh) {
    return Clusters.RIGID
        .cluster(population, Clusters.WINDOW, population.plain(age, feh, 0, 0))
        .sequence();
  }

  private static List<Point> dwarfs(Sequence sequence, double bright, double faint) {
    List<Point> points =
        IntStream.range(0, sequence.landmarks().turnOff())
            .mapToObj(sequence::at)
            .filter(point -> point.magnitude() > bright && point.magnitude() < faint)
            .toList();
    assertThat(points).hasSizeGreaterThan(5);
    return points;
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.42, 0, 0.13})
  void theDwarfsComeToLieOnTheLineAtEachMetallicity(double feh) {
    Population corrected = PUBLISHED.onto(parse(LINE).in(GAIA).orElseThrow()).orElseThrow();

    assertThat(dwarfs(sequence(corrected, 0.3, feh), 3.8, 7.2))
        .allSatisfy(
            point ->
                assertThat(point.colour())
                    .isCloseTo(0.2 * point.magnitude() - 0.15 + 0.2 * feh, within(0.004)));
  }

  @Test
  void metalPoorIsochronesAndGiantsStayAsPublished() {
    Population corrected = PUBLISHED.onto(parse(LINE).in(GAIA).orElseThrow()).orElseThrow();
    Sequence old = sequence(corrected, 4, 0);
    int giant = old.landmarks().giantBase() + 5;

    assertThat(dwarfs(sequence(corrected, 12, -1.1), 4, 8))
        .isEqualTo(dwarfs(sequence(PUBLISHED, 12, -1.1), 4, 8));
    assertThat(old.at(giant)).isEqualTo(sequence(PUBLISHED, 4, 0).at(giant));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          V,V-I | 5.2 | 0.8
          I,V-I | 4.4 | 0.8
          V,B-V | 5.2 | 0.7
          B,B-I | 5.9 | 1.5
          """)
  void anyDiagramThatTheColumnsAddUpToIsCorrected(String name, double magnitude, double colour) {
    Diagram diagram = Diagram.parse(name);
    DwarfLine line =
        parse("G,V-G,G-I,B-V\n4,0.1,0.5,0.5\n5,0.2,0.6,0.7\n6,0.3,0.7,0.9")
            .in(diagram)
            .orElseThrow();
    Sequence sequence =
        sequence(
            Clusters.population(Clusters.BUILT_IN, diagram, OptionalDouble.empty())
                .onto(line)
                .orElseThrow(),
            0.3,
            0);
    int fainter = sequence.lastFainterThan(magnitude);
    double share =
        (magnitude - sequence.at(fainter).magnitude())
            / (sequence.at(fainter + 1).magnitude() - sequence.at(fainter).magnitude());

    assertThat(sequence.single(fainter + share).colour()).isCloseTo(colour, within(0.004));
  }

  /**
   * Pecaut and Mamajek 2013: a K4 dwarf, which has not evolved, has these at M_G = 6.6. Field stars
   * are a little redder.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          G,BP-RP | 1.34
          G,G-RP  | 0.70
          G,G-Ks  | 2.31
          G,B-V   | 1.09
          G,V-I   | 1.18
          """)
  void theObservedSequenceIsNearThatOfFieldDwarfs(String diagram, double colour) {
    assertThat(
            ObservedSequence.OBSERVED
                .get()
                .in(Diagram.parse(diagram))
                .orElseThrow()
                .at(0)
                .applyAsDouble(6.6))
        .isCloseTo(colour, withinPercentage(8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          G,BP-RP/4,0.6/5,0.8                   | at least 3 rows
          G;BP-RP/4;0.6/5;0.8/6;1               | absolute magnitude
          G,BP-RP/4,0,6/5,0,8/6,1,0             | line 2 has 3 fields
          G,BP-RP/4,0.6/4,0.8/6,1               | line 3: the magnitude 4 comes twice
          G,BP-RP/4,0.6/5,99.9/6,1              | line 3: '99.9'
          G,BP-RP/4,0.6/5,red/6,1               | line 3: 'red'
          G,BP-RP/24,0.6/25,0.8/26,1            | absolute magnitude
          G,d_BP-RP/4,0.6/5,0.8/6,1             | a column for each colour
          G,BP-RP,BP-RP/4,0.6,1/5,0.8,1/6,1,1   | comes twice
          """)
  void aFaultyTableIsRefusedWithItsCause(String text, String cause) {
    assertThatThrownBy(() -> parse(text.replace('/', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
