package org.coeval.inference.errors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coeval.model.ClusterParameters.MODULUS;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coeval.Clusters;
import org.coeval.edition.Editions;
import org.coeval.inference.AlternativeModels;
import org.coeval.inference.Solution;
import org.coeval.inference.TwoAges;
import org.coeval.inference.optimise.Peak;
import org.coeval.input.Warning;
import org.coeval.likelihood.Posteriors;
import org.coeval.model.Assumptions;
import org.coeval.model.Model;
import org.coeval.model.term.Binaries;
import org.coeval.model.term.DifferentialReddening;
import org.coeval.model.term.ErrorFloor;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Constraints;
import org.coeval.parameter.Parameters;
import org.coeval.parameter.Prior;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.Star;
import org.coeval.photometry.Window;
import org.coeval.problem.ClusterParallax;
import org.coeval.problem.Field;
import org.coeval.problem.Problem;
import org.coeval.simulate.Recipe;
import org.coeval.simulate.SimulatedParallaxes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PopulationChecksTest {
  private static List<Warning> warnings(List<Star> stars, double modulus) {
    Constraints known = Constraints.none();
    known.priors().put(MODULUS, new Prior(modulus, 0.1));
    Problem problem =
        Problem.of(
            new Assumptions(
                Clusters.POPULATION,
                Clusters.FLEXIBLE,
                new Window(new Interval(modulus - 6, modulus + 6), Interval.ALL),
                known,
                List.of(),
                true),
            stars);
    Solution solution = Solution.find(problem, Clusters.SEARCH, 1);
    return new PopulationChecks(
            problem,
            solution.with(
                AlternativeModels.of(new Posteriors(problem), solution.best().parameters())),
            Estimates.of(problem, solution.best().parameters(), List.of()))
        .all()
        .flatMap(Optional::stream)
        .toList();
  }

  private static List<Star> stars(
      double age, double offset, double excess, double faint, int count, long seed) {
    Parameters truth =
        Clusters.POPULATION.plain(age, -0.1, offset, excess).with(Binaries.FRACTION, 0.3);
    return new Recipe(
            Clusters.RIGID,
            Clusters.POPULATION,
            truth,
            new Window(new Interval(faint - 12, faint), Interval.ALL),
            any -> Covariance.independent(0.01, 0.015),
            count,
            0,
            Field::flat,
            false,
            0,
            Optional.empty())
        .draw(seed)
        .stars();
  }

  @Test
  void oneClusterRaisesNothing() {
    assertThat(warnings(stars(1, 10, 0, 16, 300, 1), 10)).isEmpty();
  }

  @Test
  void starsThatEachHaveTheirOwnAgeDistanceAndDustAreNoSequence() {
    Random random = new Random(1);
    List<Star> field =
        IntStream.range(0, 300)
            .mapToObj(
                seed ->
                    stars(
                            0.3 + 9 * random.nextDouble(),
                            10 + 0.6 * random.nextGaussian(),
                            0.5 * random.nextDouble(),
                            16,
                            1,
                            seed)
                        .get(0))
            .toList();
    assertThat(warnings(field, 10))
        .extracting(Warning::code)
        .contains("no-sequence")
        .doesNotContain("second-population");
  }

  /** The verdict on a fit that gains nothing over a smooth cloud. */
  private static boolean mayBeNoCluster(String edition, Parameters fit, boolean hasParallaxes) {
    Model model = Editions.ALL.named(edition).model("flexible");
    Parameters plain = Clusters.POPULATION.plain(1, 0, 10, 0);
    List<Star> stars =
        new Recipe(
                Clusters.RIGID,
                Clusters.POPULATION,
                plain,
                new Window(new Interval(4, 16), Interval.ALL),
                any -> Covariance.independent(0.01, 0.015),
                40,
                0,
                Field::flat,
                false,
                0,
                Optional.of(new SimulatedParallaxes(0.02, star -> 0)))
            .draw(1)
            .stars();
    Problem problem =
        Problem.of(
            new Assumptions(
                Clusters.POPULATION,
                model,
                new Window(new Interval(4, 16), Interval.ALL),
                Constraints.none(),
                List.of(),
                true),
            stars,
            hasParallaxes
                ? ClusterParallax.of(stars, ClusterParallax.Allowance.GAUSSIAN)
                : Optional.empty());
    Solution solution =
        new Solution(List.of(new Peak(fit, 0, 0, 1)), 1, Map.of(), List.of())
            .with(new AlternativeModels(0, new TwoAges(0, 1, 1, 0)));
    return new PopulationChecks(problem, solution, Estimates.of(problem, plain, List.of()))
        .all()
        .flatMap(Optional::stream)
        .anyMatch(warning -> warning.code().equals("no-sequence"));
  }

  @ParameterizedTest
  @CsvSource({
    "3, 0.003, 1, 0.2, 0, true, false",
    "2, 0.003, 1, 0.2, 0, true, true",
    "3, 0.003, 1, 0.2, 0, false, true",
    "3, 0.003, 0, 0.2, 0, true, true",
    "3, 0.5, 1, 0.2, 0, true, true",
    "3, 0.5, 1, 0, 0.6, true, true",
    "3, 0.5, 1, 0, 0.1, true, false"
  })
  void onlyAnEmbeddedClusterMayBeAsWideAsACloud(
      String edition,
      double age,
      double excess,
      double scatter,
      double dust,
      boolean hasParallaxes,
      boolean doubted) {
    Parameters fit =
        Clusters.POPULATION
            .plain(age, 0, 12, excess)
            .with(ErrorFloor.SIGMA, scatter)
            .with(DifferentialReddening.SIGMA, dust);
    assertThat(mayBeNoCluster(edition, fit, hasParallaxes)).isEqualTo(doubted);
  }

  @Test
  void twoAgesAreBothNamed() {
    List<Star> both =
        Stream.concat(
                stars(0.5, 10, 0.1, 16, 200, 1).stream(), stars(5, 10, 0.1, 16, 200, 2).stream())
            .toList();
    assertThat(warnings(both, 9.75))
        .singleElement()
        .satisfies(warning -> assertThat(warning.code()).isEqualTo("second-population"))
        .extracting(Warning::message)
        .asString()
        .containsPattern("at [45]\\d\\d Myr")
        .containsPattern("at [45]\\.\\d+ Gyr");
  }

  @Test
  void absoluteMagnitudesGiveAnImplausibleDistance() {
    assertThat(warnings(stars(1, 0, 0, 6, 100, 1), 0))
        .extracting(Warning::code)
        .containsExactly("implausible-distance");
  }
}
