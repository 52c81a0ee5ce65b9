package org.coeval.result;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.math3.linear.RealMatrix;
import org.coeval.input.Warning;
import org.coeval.likelihood.SearchSpace;
import org.coeval.population.Parameter;
import org.coeval.population.Parameters;

/** What one case of a campaign found. */
public sealed interface CaseResult {
  CaseName name();

  /** How many of its realisations finished. */
  int finished();

  /** How many inversions failed. */
  int failed();

  /** Its parameters in one shape: for a real cluster, the fit with its error bar as the scatter. */
  SortedMap<Parameter, Recovery> rows();

  /** What a reader should know before trusting it. */
  default List<Warning> warnings() {
    return failed() == 0
        ? List.of()
        : List.of(
            Warning.of(
                "failed-realisations", "%d inversions failed. run.log has the reasons.", failed()));
  }

  /** A real catalogue, fitted. */
  record Real(CaseName name, FitResult fit) implements CaseResult {
    @Override
    public SortedMap<Parameter, Recovery> rows() {
      SortedMap<Parameter, Recovery> rows = new TreeMap<>();
      double none = Double.NaN;
      fit.estimates()
          .parameters()
          .forEach(
              (parameter, one) ->
                  rows.put(
                      parameter,
                      new Recovery(
                          none,
                          one.value(),
                          one.sigma(),
                          one.bias(),
                          none,
                          one.sigma(),
                          none,
                          none,
                          one.fixed())));
      return rows;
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
   * @param covariance of the errors in {@link Parameter#main}
   * @param errors where each fit's own error bars came from
   */
  record Simulated(
      CaseName name,
      SortedMap<Parameter, Recovery> rows,
      RealMatrix covariance,
      Estimates.Method errors,
      int finished,
      int failed)
      implements CaseResult {}

  /** No catalogue has been fitted. */
  record Empty(CaseName name, int failed) implements CaseResult {
    @Override
    public SortedMap<Parameter, Recovery> rows() {
      return new TreeMap<>();
    }

    @Override
    public int finished() {
      return 0;
    }
  }

  /** Gathers a real case from the journal. */
  static CaseResult ofReal(
      CaseName name, int caseIndex, Selection selection, int realisations, JournalIndex journal)
      throws IOException {
    Key own = new Key(caseIndex, 0, 0);
    Optional<Outcome.Finished> fit = journal.read(own);
    if (fit.isEmpty()) {
      return new Empty(name, journal.failures(own, realisations));
    }
    List<Outcome.Finished> finished = journal.realisations(own, realisations);
    return new Real(
        name,
        FitResult.of(
            selection, fit.get().solution(), finished, journal.failures(own, realisations)));
  }

  /** Gathers a simulated case, whose catalogues each have {@code realisations} of their own. */
  static CaseResult ofSimulated(
      CaseName name,
      int caseIndex,
      SearchSpace space,
      int catalogues,
      int realisations,
      JournalIndex journal)
      throws IOException {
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
      List<Outcome.Finished> drawn = journal.realisations(key, realisations);
      finished++;

      boolean enough = drawn.size() >= Estimates.LEAST_REALISATIONS;
      Parameters curvature = own.solution().sigmas();
      Parameters sigmas =
          enough ? Estimates.unlessZero(Estimates.scatter(drawn), curvature) : curvature;
      tally.add(
          own.fit(),
          own.truth().orElseThrow(),
          sigmas,
          enough ? Estimates.unlessZero(Estimates.halfWidths(drawn), sigmas) : sigmas);
    }
    Estimates.Method errors =
        realisations >= Estimates.LEAST_REALISATIONS
            ? Estimates.Method.MONTE_CARLO
            : Estimates.Method.CURVATURE;
    return finished == 0
        ? new Empty(name, failed)
        : new Simulated(name, tally.recoveries(), tally.covariance(), errors, finished, failed);
  }
}
