package org.coeval.inference.errors;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coeval.inference.Solution;
import org.coeval.input.Warning;
import org.coeval.problem.Problem;

/** Looks a fit over for reasons not to trust it, and for what it assumed. */
public final class Diagnostics {
  private Diagnostics() {}

  public static List<Warning> of(
      Problem problem,
      Solution solution,
      Estimates estimates,
      Goodness goodness,
      int realisations) {
    return Stream.of(
            new PopulationChecks(problem, solution, estimates).all(),
            new EdgeChecks(problem, estimates).all(),
            new YouthChecks(problem, solution.best().parameters()).all(),
            new CoverageChecks(problem, solution, estimates).all(),
            new AgreementChecks(problem, solution.best().parameters(), estimates)
                .all(goodness, realisations),
            new PrecisionChecks(problem, solution, estimates).all())
        .flatMap(checks -> checks)
        .flatMap(Optional::stream)
        .toList();
  }

  /** The warning, if it applies. */
  @SuppressWarnings("AnnotateFormatMethod") // the annotation is not on the class path
  static Optional<Warning> warn(
      boolean applies, String code, String template, Object... arguments) {
    return applies ? Optional.of(Warning.of(code, template, arguments)) : Optional.empty();
  }
}
