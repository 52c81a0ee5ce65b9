package org.coeval.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.coeval.inference.ErrorBars;
import org.coeval.inference.Solution;
import org.coeval.inference.errors.Diagnostics;
import org.coeval.inference.errors.Estimates;
import org.coeval.inference.errors.Goodness;
import org.coeval.inference.errors.Realised;
import org.coeval.inference.sample.Draw;
import org.coeval.input.Warning;
import org.coeval.likelihood.StarProbabilities;
import org.coeval.numeric.Lazy;
import org.coeval.parameter.Parameters;
import org.coeval.problem.Problem;
import org.coeval.problem.Selection;
import org.coeval.store.Outcome;

/**
 * All that a fit found.
 *
 * @param realisations those that finished, in order
 * @param failed how many did not
 * @param judged see {@link #probabilities}
 */
public record FitResult(
    Selection selection,
    Solution solution,
    List<Outcome.Finished> realisations,
    int failed,
    Estimates estimates,
    Goodness goodness,
    List<Warning> warnings,
    Supplier<List<StarProbabilities>> judged) {

  /** A probability that the draws disagree on is then good to 0.07. */
  private static final int AVERAGED_DRAWS = 50;

  /** From the catalogue's own solution and its finished realisations, in order. */
  public static FitResult of(
      Selection selection,
      Solution solution,
      List<Outcome.Finished> finished,
      int failed,
      ErrorBars errorBars) {
    Problem problem = selection.problem();
    List<Realised> realised = finished.stream().map(Outcome.Finished::realised).toList();
    Estimates estimates = Estimates.of(problem, solution, realised, errorBars);
    Goodness goodness = Goodness.of(solution, realised);
    List<Warning> warnings = new ArrayList<>(selection.warnings());
    warnings.addAll(Diagnostics.of(problem, solution, estimates, goodness, realised.size()));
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
        selection,
        solution,
        finished,
        failed,
        estimates,
        goodness,
        List.copyOf(warnings),
        new Lazy<>(() -> judge(problem, solution, quoted(solution, estimates))));
  }

  /** Where the error bars come from, in words. */
  public String errorSource() {
    return switch (estimates.errorBars()) {
      case POSTERIOR -> "the posterior";
      case REALISATIONS -> realisations.size() + " Monte Carlo realisations";
      case CURVATURE -> "the curvature at the peak";
    };
  }

  /** The values that are quoted: the posterior's medians, or else the highest peak. */
  public Parameters fit() {
    return quoted(solution, estimates);
  }

  public boolean isSampled() {
    return solution.samples().isPresent();
  }

  /** The posterior's draws that were kept, in random order; none without one. */
  public List<Draw> draws() {
    return drawsOf(selection.problem(), solution);
  }

  /** What the fit says of each of its stars, averaged over the posterior if there is one. */
  public List<StarProbabilities> probabilities() {
    return judged.get();
  }

  private static Parameters quoted(Solution solution, Estimates estimates) {
    return solution.samples().isPresent() ? estimates.values() : solution.best().parameters();
  }

  private static List<Draw> drawsOf(Problem problem, Solution solution) {
    return solution
        .samples()
        .map(samples -> samples.draws().unpacked(problem.space(), solution.best().parameters()))
        .orElse(List.of());
  }

  private static List<StarProbabilities> judge(Problem problem, Solution solution, Parameters fit) {
    List<Parameters> some =
        drawsOf(problem, solution).stream().limit(AVERAGED_DRAWS).map(Draw::parameters).toList();
    return StarProbabilities.all(problem, fit, some.isEmpty() ? List.of(fit) : some);
  }
}
