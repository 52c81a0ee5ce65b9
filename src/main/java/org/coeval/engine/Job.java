package org.coeval.engine;

import java.util.Optional;
import java.util.function.Consumer;
import org.coeval.likelihood.Problem;
import org.coeval.population.Parameters;
import org.coeval.population.Randomness;
import org.coeval.result.Key;
import org.coeval.result.Selection;

/**
 * One inversion to be done. Its result depends on nothing else.
 *
 * @param parent for a realisation, the fit of the catalogue that it imitates
 */
record Job(Key key, Case owner, Optional<Parameters> parent, Consumer<Glimpse> watcher) {
  /** A problem, and what its stars were drawn from if they were simulated. */
  record Prepared(Problem problem, Optional<Parameters> truth) {}

  Prepared prepare() {
    Selection catalogue = owner.catalogue(key);
    if (parent.isEmpty()) {
      return new Prepared(catalogue.problem(), catalogue.truth());
    }
    long seed = Randomness.branch(key.seed(owner.seed()), 0);
    Problem.Simulated drawn = catalogue.problem().realise(parent.get(), seed);
    return new Prepared(drawn.problem(), Optional.of(drawn.truth()));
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

  void show(Glimpse.Stage stage, Parameters best) {
    if (keepsTrace()) {
      watcher.accept(new Glimpse(stage, best));
    }
  }

  /** Only a lone catalogue's own search is worth a record of every generation. */
  boolean keepsTrace() {
    return parent.isEmpty() && owner.catalogues() == 1;
  }
}
