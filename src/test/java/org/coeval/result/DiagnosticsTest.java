package org.coeval.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.coeval.Clusters;
import org.coeval.input.Warning;
import org.coeval.likelihood.Model;
import org.coeval.likelihood.Problem;
import org.coeval.population.Parameter;
import org.coeval.search.Peak;
import org.coeval.search.Refinement;
import org.coeval.search.Solution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagnosticsTest {
  @ParameterizedTest
  @CsvSource({"7, 1, true", "7, 10, false", "10.91, 1, false"})
  void aSecondPeakIsReportedOnlyWhenItIsBothHighAndElsewhere(
      double age, double drop, boolean reported) {
    Problem problem = Clusters.problem(Model.RIGID, Clusters.stars(Clusters.TYPICAL, 1000, 0, 1));
    Peak best = Refinement.climb(problem, Clusters.TYPICAL);
    Peak other =
        new Peak(
            best.parameters()
                .with(Parameter.AGE, best.parameters().get(Parameter.AGE) + age - 10.9),
            0,
            best.logPosterior() - drop,
            1);
    Selection selection =
        new Selection(problem, List.of(), new TreeMap<>(), List.of(), Optional.empty());
    FitResult result =
        FitResult.of(
            selection, Solution.of(problem, List.of(other, best), List.of()), List.of(), 0);
    assertThat(result.warnings().stream().map(Warning::code))
        .isEqualTo(reported ? List.of("second-peak") : List.of());
  }
}
