package org.coeval.engine;

import java.util.Optional;
import java.util.function.Consumer;
import org.coeval.inference.Selection;
import org.coeval.likelihood.ClusterMass;
import org.coeval.likelihood.Posteriors;
import org.coeval.model.MonteCarlo;
import org.coeval.model.Problem;
import org.coeval.numeric.Randomness;
import org.coeval.parameter.Parameters;
import org.coeval.store.Key;

/**
 * One fit to be done. Its result depends on nothing else.
 *
 * @param parent for a realisation, the fit of the catalogue that it imitates
 */
record Job(Key key, Case owner, Optional<Parameters> parent, Consumer<BestSoFar> watcher) {
  /** A problem, and what its stars were drawn from if they were simulated. */
  record Prepared(Posteriors posteriors, Optional<Parameters> truth) {}

  Prepared prepare() {
    Selection catalogue = owner.catalogue(key);
    if (parent.isEmpty()) {
      return prepared(catalogue.problem(), catalogue.truth());
    }
    long seed = Randomness.branch(key.seed(owner.seed()), 0);
    MonteCarlo.Drawn drawn = MonteCarlo.realise(catalogue.problem(), parent.get(), seed);
    return prepared(drawn.problem(), Optional.of(drawn.truth()));
  }

  private static Prepared prepared(Problem problem, Optional<Parameters> truth) {
    Posteriors posteriors = new Posteriors(problem);
    return new Prepared(
        posteriors, truth.map(values -> ClusterMass.addTo(values, posteriors.whole())));
  }

  long searchSeed() {
    return Randomness.branch(key.seed(owner.seed()), 1);
  }

  /**
   * A simulated catalogue gets error bars from the curvature, in case its realisations give none.
   */
  boolean needsSigmas(Prepared prepared) {
    return parent.isEmpty() && prepared.truth.isPresent();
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
