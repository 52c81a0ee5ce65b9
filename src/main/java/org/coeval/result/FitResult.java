package org.coeval.result;

import java.util.ArrayList;
import java.util.List;
import org.coeval.input.Warning;
import org.coeval.likelihood.Problem;
import org.coeval.population.Parameters;
import org.coeval.search.Solution;

/**
 * All that a fit found.
 *
 * @param realisations those that finished, in order
 * @param failed how many did not
 */
public record FitResult(
    Selection selection,
    Solution solution,
    List<Outcome.Finished> realisations,
    int failed,
    Estimates estimates,
    Goodness goodness,
    List<Warning> warnings) {

  /** From the catalogue's own solution and its finished realisations, in order. */
  public static FitResult of(
      Selection selection, Solution solution, List<Outcome.Finished> finished, int failed) {
    Problem problem = selection.problem();
    Estimates estimates = Estimates.of(problem, solution.best().parameters(), finished);
    Goodness goodness = Goodness.of(solution, finished);
    List<Warning> warnings = new ArrayList<>(selection.warnings());
    warnings.addAll(Diagnostics.of(problem, solution, estimates, goodness));
    if (failed > 0) {
      warnings.add(
          Warning.of(
              "failed-realisations",
              "%d of %d realisations failed and are left out of the error bars. run.log has the"
                  + " reasons.",
              failed,
              finished.size() + failed));
    }
    return new FitResult(
        selection, solution, finished, failed, estimates, goodness, List.copyOf(warnings));
  }

  /** Where the error bars come from, in words. */
  public String errorSource() {
    return estimates.method() == Estimates.Method.CURVATURE
        ? "the curvature at the peak"
        : realisations.size() + " Monte Carlo realisations";
  }

  /** The parameters at the highest peak. */
  public Parameters fit() {
    return solution.best().parameters();
  }
}
