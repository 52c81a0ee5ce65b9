package org.coeval.inference.errors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coeval.model.ClusterParameters.AGE;

import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.coeval.Clusters;
import org.coeval.inference.Climber;
import org.coeval.inference.ErrorBars;
import org.coeval.inference.Solution;
import org.coeval.inference.optimise.Peak;
import org.coeval.input.Warning;
import org.coeval.likelihood.Posteriors;
import org.coeval.output.FitResult;
import org.coeval.problem.Problem;
import org.coeval.problem.Selection;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagnosticsTest {
  /** Among 3,000 stars that count for 300, the same deviation or misfit means less. */
  @ParameterizedTest
  @CsvSource({
    "rigid, -5, 1, true",
    "rigid, 5, 1, true",
    "rigid, 2, 1, false",
    "rigid, 0, 6, true",
    "flexible, -5, 6, false",
    "flexible, 15, 1, true",
    "flexible, 0, 30, true"
  })
  void aFitIsPoorWhenItsStarsAreUnlikeItsRealisationsOrLeaveItByEnoughToMatter(
      String model, double deviation, double misfit, boolean poor) {
    Problem problem =
        Clusters.problem(
            Clusters.EDITION.model(model), Clusters.stars(Clusters.TYPICAL, 3000, 0, 1));
    assertThat(
            new AgreementChecks(
                    problem, Clusters.TYPICAL, Estimates.of(problem, Clusters.TYPICAL, List.of()))
                .all(new Goodness(0.5, deviation, misfit, 1), 20)
                .flatMap(Optional::stream)
                .map(Warning::code))
        .isEqualTo(poor ? List.of("poor-fit") : List.of());
  }

  @ParameterizedTest
  @CsvSource({"7, 1, true", "7, 10, false", "10.91, 1, false"})
  void aSecondPeakIsReportedOnlyWhenItIsBothHighAndElsewhere(
      double age, double drop, boolean reported) {
    Problem problem =
        Clusters.problem(Clusters.RIGID, Clusters.stars(Clusters.TYPICAL, 1000, 0, 1));
    Peak best = new Climber(new Posteriors(problem)).climb(Clusters.TYPICAL);
    Peak other =
        new Peak(
            best.parameters().with(AGE, best.parameters().get(AGE) + age - 10.9),
            0,
            best.logPosterior() - drop,
            1);
    Selection selection =
        new Selection(problem, List.of(), new TreeMap<>(), List.of(), Optional.empty());
    FitResult result =
        FitResult.of(
            selection,
            Solution.of(new Posteriors(problem), List.of(other, best), List.of()),
            List.of(),
            0,
            ErrorBars.CURVATURE);
    assertThat(result.warnings().stream().map(Warning::code))
        .isEqualTo(reported ? List.of("second-peak") : List.of());
  }
}
