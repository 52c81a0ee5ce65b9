package org.coeval.engine;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.coeval.inference.BestSoFar;
import org.coeval.inference.ErrorBars;
import org.coeval.inference.FitProcedure;
import org.coeval.inference.FitRequest;
import org.coeval.inference.Solution;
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

  /**
   * A lone catalogue is watched, traced and tried against other models. Many keep only summaries.
   */
  FitProcedure procedure(Prepared prepared) {
    boolean lone = parent.isEmpty() && owner.catalogues() == 1;
    boolean byPosterior = owner.errors().errorBars() == ErrorBars.POSTERIOR;
    // A realisation needs only its peak, and a fit that has nothing free has no posterior.
    boolean sampled =
        byPosterior && parent.isEmpty() && !prepared.posteriors.problem().space().free().isEmpty();
    Set<FitRequest.Extra> extras =
        lone
            ? EnumSet.of(FitRequest.Extra.TRACE, FitRequest.Extra.ALTERNATIVE_MODELS)
            : EnumSet.noneOf(FitRequest.Extra.class);
    if (parent.isEmpty() && prepared.truth.isPresent() && !sampled) {
      extras.add(FitRequest.Extra.CURVATURE); // in case nothing else gives error bars
    }
    // A posterior shows any other peak, so its realisations are only climbed from their truth.
    Optional<Parameters> start = prepared.truth.filter(truth -> parent.isPresent() && byPosterior);
    FitRequest request =
        new FitRequest(owner.search(), owner.seed(key, 1), start, extras, Optional.empty());
    return new FitProcedure(
        prepared.posteriors,
        sampled
            ? request.sampled(lone ? owner.errors().samples() : 0, owner.seed(key, 2))
            : request,
        lone ? watcher : best -> {});
  }
}
