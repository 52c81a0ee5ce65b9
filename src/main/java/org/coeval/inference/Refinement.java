package org.coeval.inference;

import java.util.List;
import java.util.function.Supplier;
import org.coeval.inference.optimise.Peak;
import org.coeval.likelihood.Posteriors;
import org.coeval.parameter.Parameters;

/**
 * Takes the genetic search's best agents to the top, in rounds. It leaves the work to its caller,
 * who runs a round's {@link #tasks} in any order and hands back their peaks.
 */
public interface Refinement {
  /** Prepares the first round. */
  static Refinement of(Posteriors posteriors, SearchSettings settings, List<Parameters> starts) {
    return settings.everyAge()
        ? new EveryAge(posteriors, starts)
        : new NearbyPeaks(posteriors, starts);
  }

  boolean isOver();

  /** This round's work. The tasks share nothing that changes. */
  List<Supplier<Peak>> tasks();

  /** Takes the peaks of {@link #tasks}, in their order, and prepares the next round. */
  void advance(List<Peak> found);

  /** Once it is over, the peaks of the whole model. */
  List<Peak> peaks();

  /** The highest peak so far, once a round has ended. */
  Parameters best();
}
