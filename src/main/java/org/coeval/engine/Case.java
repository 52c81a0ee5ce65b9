package org.coeval.engine;

import java.util.function.LongFunction;
import org.coeval.inference.ErrorSettings;
import org.coeval.inference.SearchSettings;
import org.coeval.inference.Selection;
import org.coeval.numeric.Randomness;
import org.coeval.store.Key;

/**
 * Catalogues that are made and fitted alike: one real cluster, or many simulated ones.
 *
 * @param source makes a catalogue from its seed, the same one every time
 * @param realisations how many to draw from each catalogue's fit, for its error bars
 */
public record Case(
    LongFunction<Selection> source,
    int catalogues,
    int realisations,
    SearchSettings search,
    ErrorSettings errors,
    long seed) {

  /** The catalogue that a key belongs to. */
  public Selection catalogue(Key key) {
    return source.apply(Randomness.branch(key.withRealisation(0).seed(seed), 0));
  }

  /** Whether a key of this case lies within its counts. */
  public boolean holds(Key key) {
    return key.catalogue() < catalogues && key.realisation() <= realisations;
  }

  /** How many fits the case takes. */
  public long size() {
    return catalogues * (realisations + 1L);
  }
}
