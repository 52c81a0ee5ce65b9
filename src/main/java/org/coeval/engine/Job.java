package org.coeval.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.coeval.inference.AlternativeModels;
import org.coeval.inference.BestSoFar;
import org.coeval.inference.ErrorBars;
import org.coeval.inference.Solution;
import org.coeval.inference.genetic.TracePoint;
import org.coeval.inference.optimise.Peak;
import org.coeval.likelihood.Posteriors;
import org.coeval.output.FitResult;
import org.coeval.output.survey.ClusterDigest;
import org.coeval.parameter.Parameters;
import org.coeval.problem.Problem;
import org.coeval.problem.Selection;
import org.coeval.simulate.MonteCarlo;
import org.coeval.store.Key;
import org.coeval.store.Outcome;

/**
 * One fit to be done. Its result depends on nothing else.
 *
 * @param parent for a realisation, the fit of the catalogue that it imitates
 */
record Job(Key key, Case owner, Optional<Parameters> parent, Consumer<BestSoFar> watcher) {
  /** A catalogue, the problem that it gives this fit, and the truth if that is simulated. */
  record Prepared(Selection catalogue, Posteriors posteriors, Optional<Parameters> truth) {}

  Prepared prepare() {
    Selection catalogue = owner.catalogue(key);
    if (parent.isEmpty()) {
      return prepared(catalogue, catalogue.problem(), catalogue.truth());
    }
    long seed = owner.seed(key, 0);
    MonteCarlo.Drawn drawn = MonteCarlo.realise(catalogue.problem(), parent.get(), seed);
    return prepared(catalogue, drawn.problem(), Optional.of(drawn.truth()));
  }

  private static Prepared prepared(
      Selection catalogue, Problem problem, Optional<Parameters> truth) {
    Posteriors posteriors = new Posteriors(problem);
    return new Prepared(
        catalogue, posteriors, truth.map(values -> posteriors.whole().withMass(values)));
  }

  /**
   * Where the posterior gives the error bars, it also shows any other peak. A realisation is then
   * only climbed from its truth, for the bias and the goodness of fit.
   */
  Optional<Parameters> climbsFrom(Prepared prepared) {
    return prepared.truth.filter(
        truth -> parent.isPresent() && owner.errors().errorBars() == ErrorBars.POSTERIOR);
  }

  long searchSeed() {
    return owner.seed(key, 1);
  }

  long samplingSeed() {
    return owner.seed(key, 2);
  }

  /** A realisation needs only its peak, and a fit that has nothing free has no posterior. */
  boolean samples(Prepared prepared) {
    return parent.isEmpty()
        && owner.errors().errorBars() == ErrorBars.POSTERIOR
        && !prepared.posteriors.problem().space().free().isEmpty();
  }

  /** Of the posterior. Many simulated catalogues keep only its summary. */
  int drawsKept() {
    return keepsTrace() ? owner.errors().samples() : 0;
  }

  /**
   * With all but its posterior. A simulated catalogue gets error bars from the curvature, in case
   * nothing else gives any; a lone one is tried against other accounts of its stars.
   */
  Solution solution(Prepared prepared, List<Peak> peaks, List<TracePoint> trace) {
    Solution solution = Solution.of(prepared.posteriors, peaks, trace);
    if (parent.isEmpty() && prepared.truth.isPresent() && !samples(prepared)) {
      solution = solution.withSigmas(prepared.posteriors);
    }
    return keepsTrace()
        ? solution.with(AlternativeModels.of(prepared.posteriors, solution.best().parameters()))
        : solution;
  }

  /** A survey's cluster is summed up here, so that the pool does that too. */
  Outcome.Finished outcome(Prepared prepared, Solution solution) {
    return new Outcome.Finished(
        key,
        prepared.truth,
        solution,
        owner.surveyed() && parent.isEmpty()
            ? Optional.of(
                ClusterDigest.of(
                    FitResult.of(
                        prepared.catalogue, solution, List.of(), 0, owner.errors().errorBars())))
            : Optional.empty());
  }

  void show(BestSoFar.Stage stage, Parameters best) {
    if (keepsTrace()) {
      watcher.accept(new BestSoFar(stage, best));
    }
  }

  /** Only a lone catalogue's own search is worth a record of every generation. */
  boolean keepsTrace() {
    return parent.isEmpty() && owner.catalogues() == 1;
  }
}
