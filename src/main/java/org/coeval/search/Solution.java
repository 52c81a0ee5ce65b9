package org.coeval.search;

import java.util.List;
import java.util.function.Supplier;
import org.coeval.likelihood.Misfit;
import org.coeval.likelihood.Problem;

/**
 * One catalogue, inverted.
 *
 * @param peaks those that were climbed, the highest first
 * @param misfit see {@link Misfit}
 */
public record Solution(List<Peak> peaks, double misfit, List<TracePoint> trace) {
  /** Ranks the peaks, and measures the misfit at the highest. */
  public static Solution of(Problem problem, List<Peak> peaks, List<TracePoint> trace) {
    List<Peak> ranked = peaks.stream().sorted(Peak.HIGHEST_FIRST).toList();
    return new Solution(ranked, Misfit.of(problem, ranked.get(0).parameters()), trace);
  }

  /** The whole inversion in a plain loop on this thread. The actors give the same bits. */
  public static Solution find(Problem problem, SearchSettings settings, long seed) {
    Landscape landscape = new Landscape(problem);
    GeneticSearch search = new GeneticSearch(landscape, settings, seed);
    while (!search.isOver()) {
      search.advance(
          search.genomes().stream()
              .mapToDouble(genome -> landscape.fitness(genome, search.stage()))
              .toArray());
    }
    Refinement refinement = new Refinement(problem, search.starts());
    while (!refinement.isOver()) {
      refinement.advance(refinement.tasks().stream().map(Supplier::get).toList());
    }
    return of(problem, refinement.peaks(), search.trace());
  }

  public Peak best() {
    return peaks.get(0);
  }
}
