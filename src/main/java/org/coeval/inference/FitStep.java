package org.coeval.inference;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.coeval.inference.genetic.GeneticSearch;
import org.coeval.inference.genetic.TracePoint;
import org.coeval.numeric.Rounds;
import org.coeval.parameter.Parameters;

/**
 * The next thing that a fit needs done. The actors spread a step over threads, and {@link #finish}
 * does it in a plain loop, with the same bits.
 */
public sealed interface FitStep {
  /** A genetic search to be run to its end. {@code next} takes its best agents and its trace. */
  record Search(
      GeneticSearch search,
      Consumer<Parameters> afterGeneration,
      BiFunction<List<Parameters>, List<TracePoint>, FitStep> next)
      implements FitStep {}

  /** Rounds of tasks to be run until they are over. */
  record Tasks(Rounds<?> rounds, Runnable afterRound, Supplier<FitStep> next) implements FitStep {}

  /** Nothing is left. */
  record Done(Solution solution) implements FitStep {}

  /** Does this step and all that follow, on this thread. */
  default Solution finish() {
    if (this instanceof Search step) {
      GeneticSearch search = step.search();
      while (!search.isOver()) {
        search.advance(
            search.genomes().stream()
                .mapToDouble(genome -> search.landscape().fitness(genome, search.stage()))
                .toArray());
      }
      return step.next().apply(search.starts(), search.trace()).finish();
    }
    if (this instanceof Tasks step) {
      step.rounds().finish();
      return step.next().get().finish();
    }
    return ((Done) this).solution();
  }
}
