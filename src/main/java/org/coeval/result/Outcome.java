package org.coeval.result;

import java.util.Optional;
import org.coeval.population.Parameters;
import org.coeval.search.Solution;

/** How one inversion ended. */
public sealed interface Outcome {
  Key key();

  /**
   * It found a solution.
   *
   * @param truth what the stars were drawn from, if they were simulated
   */
  record Finished(Key key, Optional<Parameters> truth, Solution solution) implements Outcome {
    /** The parameters at the highest peak. */
    public Parameters fit() {
      return solution.best().parameters();
    }
  }

  /** It failed on every attempt. */
  record Failed(Key key, String reason) implements Outcome {}
}
