package org.coeval.inference;

import java.util.Optional;
import java.util.Set;
import org.coeval.parameter.Parameters;

/**
 * What is wanted of one fit.
 *
 * @param start a point to climb from, in place of a search
 * @param posterior how it is to be sampled, if at all
 */
public record FitRequest(
    SearchSettings search,
    long searchSeed,
    Optional<Parameters> start,
    Set<Extra> extras,
    Optional<Draws> posterior) {
  /** What a solution may hold beside its peaks. */
  public enum Extra {
    /** The best agent of every generation. */
    TRACE,

    /** Error bars from the curvature at the highest peak. */
    CURVATURE,

    /** See {@link AlternativeModels}. */
    ALTERNATIVE_MODELS
  }

  /** How many draws of a posterior are kept, and their seed. */
  public record Draws(int kept, long seed) {}

  /** The peaks, and the search that led to them. */
  public static FitRequest peaks(SearchSettings search, long seed) {
    return new FitRequest(search, seed, Optional.empty(), Set.of(Extra.TRACE), Optional.empty());
  }

  /** The same with the posterior. */
  public FitRequest sampled(int kept, long seed) {
    return new FitRequest(search, searchSeed, start, extras, Optional.of(new Draws(kept, seed)));
  }
}
