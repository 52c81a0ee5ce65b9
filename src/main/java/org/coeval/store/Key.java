package org.coeval.store;

import java.util.Comparator;
import org.coeval.numeric.Randomness;

/**
 * Names one fit of a run.
 *
 * @param caseIndex which case, from 0; a fit has only one
 * @param catalogue which of the case's catalogues, from 0; a real cluster has only one
 * @param realisation 0 for the catalogue itself, and from 1 for those drawn from its fit
 */
public record Key(int caseIndex, int catalogue, int realisation) implements Comparable<Key> {
  private static final Comparator<Key> ORDER =
      Comparator.comparingInt(Key::caseIndex)
          .thenComparingInt(Key::catalogue)
          .thenComparingInt(Key::realisation);

  /** The seed of this fit's own random numbers. */
  public long seed(long runSeed) {
    return Randomness.branch(
        Randomness.branch(Randomness.branch(runSeed, caseIndex), catalogue), realisation);
  }

  /** Another realisation of the same catalogue. */
  public Key withRealisation(int other) {
    return new Key(caseIndex, catalogue, other);
  }

  @Override
  public int compareTo(Key other) {
    return ORDER.compare(this, other);
  }
}
