package org.coeval.store;

import java.util.Optional;
import org.coeval.inference.Solution;
import org.coeval.inference.errors.Realised;
import org.coeval.parameter.Parameters;

/** How one fit ended. */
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

    /** For simulated stars. */
    public Realised realised() {
      return new Realised(truth.orElseThrow(), solution);
    }
  }

  /** It failed on every attempt. */
  record Failed(Key key, String reason) implements Outcome {}
}
