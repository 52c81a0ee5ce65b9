package org.coeval.output;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.linear.RealMatrix;
import org.coeval.inference.ErrorBars;
import org.coeval.inference.errors.Estimate;
import org.coeval.inference.errors.Estimates;
import org.coeval.inference.errors.Realised;
import org.coeval.inference.errors.Recovery;
import org.coeval.inference.errors.RecoveryTally;
import org.coeval.inference.errors.Summary;
import org.coeval.input.Warning;
import org.coeval.parameter.Parameter;
import org.coeval.photometry.Diagram;
import org.coeval.problem.Problem;
import org.coeval.problem.SearchSpace;
import org.coeval.problem.Selection;
import org.coeval.store.CaseName;
import org.coeval.store.JournalIndex;
import org.coeval.store.Key;
import org.coeval.store.Outcome;

/** What one case of a campaign found. */
public sealed interface CaseResult {
  CaseName name();

  /** How many of its realisations finished. */
  int finished();

  /** How many fits failed. */
  int failed();

  /** What it says of each parameter; nothing if no catalogue has been fitted. */
  Map<Parameter, ? extends Summary> parameters();

  /** The one that its offset and excess are in; none if no catalogue has been fitted. */
  Optional<Diagram> diagram();

  /** What a reader should know before trusting it. */
  default List<Warning> warnings() {
    return failed() == 0
        ? List.of()
        : List.of(
            Warning.of(
                "failed-realisations", "%d fits failed. run.log has the reasons.", failed()));
  }

  /** One catalogue with its error bars: a real one, or the demo's. */
  record Single(CaseName name, FitResult fit) implements CaseResult {
    @Override
    public Map<Parameter, Estimate> parameters() {
      return fit.estimates().parameters();
    }

    @Override
    public Optional<Diagram> diagram() {
      return Optional.of(fit.selection().problem().assumptions().population().diagram());
    }

    @Override
    public List<Warning> warnings() {
      return fit.warnings();
    }

    @Override
    public int finished() {
      return fit.realisations().size();
    }

    @Override
    public int failed() {
      return fit.failed();
    }
  }

  /**
   * Simulated catalogues, each fitted.
   *
   * @param covariance of the errors in {@link ClusterParameters#MAIN}
   * @param errors where each fit's own error bars came from
   */
  record Ensemble(
      CaseName name,
      Optional<Diagram> diagram,
      Map<Parameter, Recovery> parameters,
      RealMatrix covariance,
      ErrorBars errors,
      int finished,
      int failed)
      implements CaseResult {}

  /** No catalogue has been fitted. */
  record Empty(CaseName name, int failed) implements CaseResult {
    @Override
    public Map<Parameter, Summary> parameters() {
      return Map.of();
    }

    @Override
    public Optional<Diagram> diagram() {
      return Optional.empty();
    }

    @Override
    public int finished() {
      return 0;
    }
  }

  /** Gathers a case of one catalogue from the journal. */
  static CaseResult ofSingle(
      CaseName name,
      int caseIndex,
      Selection selection,
      int realisations,
      ErrorBars errorBars,
      JournalIndex journal)
      throws IOException {
    Key own = new Key(caseIndex, 0, 0);
    Optional<Outcome.Finished> fit = journal.read(own);
    if (fit.isEmpty()) {
      return new Empty(name, journal.failures(own, realisations));
    }
    List<Outcome.Finished> finished = journal.realisations(own, realisations);
    return new Single(
        name,
        FitResult.of(
            selection,
            fit.get().solution(),
            finished,
            journal.failures(own, realisations),
            errorBars));
  }

  /** Gathers a simulated case, whose catalogues each have {@code realisations} of their own. */
  static CaseResult ofEnsemble(
      CaseName name,
      int caseIndex,
      Problem problem,
      int catalogues,
      int realisations,
      ErrorBars errorBars,
      JournalIndex journal)
      throws IOException {
    SearchSpace space = problem.space();
    RecoveryTally tally = new RecoveryTally(space);
    int finished = 0;
    int failed = 0;
    for (int catalogue = 0; catalogue < catalogues; catalogue++) {
      Key key = new Key(caseIndex, catalogue, 0);
      Optional<Outcome.Finished> found = journal.read(key);
      failed += journal.failures(key, realisations);
      if (found.isEmpty()) {
        continue;
      }
      Outcome.Finished own = found.get();
      List<Realised> drawn =
          journal.realisations(key, realisations).stream().map(Outcome.Finished::realised).toList();
      finished++;
      tally.add(Estimates.of(space, own.solution(), drawn, errorBars), own.truth().orElseThrow());
    }
    ErrorBars errors = errorBars.given(realisations);
    return finished == 0
        ? new Empty(name, failed)
        : new Ensemble(
            name,
            Optional.of(problem.assumptions().population().diagram()),
            tally.recoveries(),
            tally.covariance(),
            errors,
            finished,
            failed);
  }
}
