package org.coeval.inference;

import java.util.List;
import org.coeval.inference.optimise.Peak;
import org.coeval.likelihood.Posteriors;
import org.coeval.numeric.Rounds;
import org.coeval.parameter.Parameters;

/** Takes the genetic search's best agents to the top. */
public interface Refinement extends Rounds<Peak> {
  /** Prepares the first round. */
  static Refinement of(Posteriors posteriors, SearchSettings settings, List<Parameters> starts) {
    return settings.everyAge()
        ? new EveryAge(posteriors, starts)
        : new NearbyPeaks(posteriors, starts);
  }

  /** Once it is over, the peaks of the whole model. */
  List<Peak> peaks();

  /** The highest peak so far, once a round has ended. */
  Parameters best();
}
