package org.coeval.engine;

import java.util.function.LongFunction;
import org.coeval.inference.ErrorSettings;
import org.coeval.inference.SearchSettings;
import org.coeval.numeric.Randomness;
import org.coeval.problem.Selection;
import org.coeval.store.Key;

/**
 * Catalogues that are made and fitted alike: one real cluster, or many simulated ones.
 *
 * @param source makes a catalogue from its seed, the same one every time
 * @param realisations how many to draw from each catalogue's fit, for its error bars
 * @param surveyed whether it is a cluster of a survey, whose fit ends in a digest and owes nothing
 *     to its place among the others
 */
public record Case(
    LongFunction<Selection> source,
    int catalogues,
    int realisations,
    SearchSettings search,
    ErrorSettings errors,
    long seed,
    boolean surveyed) {
  /** Of a fit or a campaign. */
  public Case(
      LongFunction<Selection> source,
      int catalogues,
      int realisations,
      SearchSettings search,
      ErrorSettings errors,
      long seed) {
    this(source, catalogues, realisations, search, errors, seed, false);
  }

  /** The catalogue that a key belongs to. */
  public Selection catalogue(Key key) {
    return source.apply(seed(key.withRealisation(0), 0));
  }

  /** The seed of one of the random streams of a fit. */
  long seed(Key key, int stream) {
    Key own = surveyed ? new Key(0, key.catalogue(), key.realisation()) : key;
    return Randomness.branch(own.seed(seed), stream);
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
