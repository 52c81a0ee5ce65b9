package org.coeval.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.coeval.Clusters;
import org.coeval.input.InputException;
import org.coeval.model.Companions;
import org.coeval.model.Population;
import org.coeval.model.Sequence;
import org.coeval.numeric.Interval;
import org.coeval.numeric.Randomness;
import org.coeval.parameter.Parameters;
import org.coeval.photometry.CompletenessTable;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.ErrorLaw;
import org.coeval.photometry.Star;
import org.coeval.photometry.Window;
import org.coeval.problem.Field;
import org.junit.jupiter.api.Test;

class SimulatorTest {
  private static final Population POPULATION = Clusters.POPULATION;

  @Test
  void twinsAreBrighterByAFactorOfTwoAndKeepTheirColour() {
    Sequence sequence = Clusters.sequence(POPULATION, Clusters.TYPICAL);
    assertThat(sequence.single(40).magnitude() - sequence.binary(40, 1).magnitude())
        .isCloseTo(2.5 * Math.log10(2), within(1e-9));
    assertThat(sequence.binary(40, 1).colour())
        .isCloseTo(sequence.single(40).colour(), within(1e-9));
    assertThat(sequence.binary(40, 0)).isEqualTo(sequence.single(40));
  }

  @Test
  void massesFollowTheMassFunction() {
    List<SimulatedStar> stars =
        Clusters.recipe(POPULATION, Clusters.TYPICAL, 30_000, 0).draw(1).simulated();
    double light = stars.stream().filter(star -> star.mass() > 0.70 && star.mass() < 0.75).count();
    double heavy = stars.stream().filter(star -> star.mass() > 0.78 && star.mass() < 0.83).count();
    double expected =
        (Math.pow(0.70, -1.2) - Math.pow(0.75, -1.2))
            / (Math.pow(0.78, -1.2) - Math.pow(0.83, -1.2));
    assertThat(light / heavy).isCloseTo(expected, withinPercentage(5));
  }

  @Test
  void thePapersErrorsAreItsTwoExponentials() {
    Covariance errors = ErrorLaw.PAPER.typical(25);
    assertThat(errors.magnitudeSigma()).isCloseTo(0.0350, within(1e-4));
    assertThat(errors.colourSigma()).isCloseTo(0.0580, within(1e-4));
  }

  @Test
  void membershipProbabilitiesMeanWhatTheySay() {
    Recipe recipe =
        new Recipe(
            Clusters.FLEXIBLE,
            POPULATION,
            Clusters.TYPICAL,
            Clusters.WINDOW,
            ErrorLaw.PAPER,
            8000,
            6000,
            Field::flat,
            false,
            2,
            Optional.empty());
    List<SimulatedStar> doubtful =
        recipe.draw(3).simulated().stream()
            .filter(one -> Math.abs(one.star().membership() - 0.3) < 0.1)
            .toList();
    double members = doubtful.stream().filter(one -> one.isMember()).count();
    assertThat(members / doubtful.size()).isCloseTo(0.3, within(0.04));
  }

  @Test
  void aCompletenessTableThinsTheFaintStars() {
    CompletenessTable table = new CompletenessTable(new TreeMap<>(Map.of(23.99, 1.0, 24.0, 0.25)));
    Population thinned =
        new Population(
            POPULATION.isochrones(),
            POPULATION.diagram(),
            POPULATION.reddening(),
            POPULATION.massFunction(),
            Companions.FLAT,
            Optional.of(table));
    assertThat(faintPerBright(thinned) / faintPerBright(POPULATION)).isCloseTo(0.25, within(0.02));
  }

  @Test
  void aWindowThatTheIsochroneMissesIsRefused() {
    Parameters far = POPULATION.plain(10, -1, 35, 0);
    Window near = new Window(new Interval(10, 15), Interval.ALL);
    Simulator simulator =
        new Simulator(
            Clusters.RIGID.cluster(POPULATION, near, far),
            any -> Covariance.ZERO,
            Randomness.stream(1));
    assertThatThrownBy(() -> simulator.member(1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("window is empty");
  }

  private static double faintPerBright(Population population) {
    List<Star> stars = Clusters.recipe(population, Clusters.TYPICAL, 20_000, 0).draw(2).stars();
    return (double) stars.stream().filter(star -> star.magnitude() > 24.1).count()
        / stars.stream().filter(star -> star.magnitude() < 23.9).count();
  }
}
