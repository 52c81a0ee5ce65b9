package org.coeval.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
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
   * @param digest for a survey's cluster, what its tables and page say of it
   */
  record Finished(Key key, Optional<Parameters> truth, Solution solution, Optional<JsonNode> digest)
      implements Outcome {
    public Finished(Key key, Optional<Parameters> truth, Solution solution) {
      this(key, truth, solution, Optional.empty());
    }

    /** The parameters at the highest peak. */
    public Parameters fit() {
      return solution.best().parameters();
    }

    /** With only its peaks, so that thousands fit in memory. */
    public Finished bare() {
      return new Finished(
          key, truth, new Solution(solution.peaks(), solution.misfit(), Map.of(), List.of()));
    }

    /** For simulated stars. */
    public Realised realised() {
      return new Realised(truth.orElseThrow(), solution);
    }
  }

  /**
   * It found none.
   *
   * @param refused whether the stars or the settings are at fault, so that another try is no use
   */
  record Failed(Key key, String reason, boolean refused) implements Outcome {
    public Failed(Key key, String reason) {
      this(key, reason, false);
    }
  }
}
