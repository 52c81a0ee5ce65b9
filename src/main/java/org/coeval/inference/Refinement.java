package org.coeval.inference;

import java.util.List;
import org.coeval.inference.optimise.Peak;
import org.coeval.likelihood.Posteriors;
import org.coeval.numeric.Rounds;
import org.coeval.parameter.Parameters;

/** Takes the genetic search's best agents to the top. */
public interface Refinement extends Rounds<Peak> {
  /** Prepares the first round of one kind of refinement. */
  @FunctionalInterface
  interface Factory {
    Refinement of(Posteriors posteriors, List<Parameters> starts);
  }

  /** Once it is over, the peaks of the whole model. */
  List<Peak> peaks();

  /** The highest peak so far, once a round has ended. */
  Parameters best();
}
