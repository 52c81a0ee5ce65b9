package org.coeval.output;

import java.util.ArrayList;
import java.util.List;
import org.coeval.inference.Selection;
import org.coeval.inference.Solution;
import org.coeval.inference.errors.Diagnostics;
import org.coeval.inference.errors.Estimates;
import org.coeval.inference.errors.Goodness;
import org.coeval.inference.errors.Realised;
import org.coeval.input.Warning;
import org.coeval.model.Problem;
import org.coeval.parameter.Parameters;
import org.coeval.store.Outcome;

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
    List<Realised> realised = finished.stream().map(Outcome.Finished::realised).toList();
    Estimates estimates = Estimates.of(problem, solution.best().parameters(), realised);
    Goodness goodness = Goodness.of(solution, realised);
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
