package org.coeval.search;

import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.math3.linear.RealMatrix;
import org.coeval.likelihood.Misfit;
import org.coeval.likelihood.Problem;
import org.coeval.population.Parameter;
import org.coeval.population.Parameters;

/**
 * One catalogue, inverted.
 *
 * @param peaks those that were climbed, the highest first
 * @param misfit see {@link Misfit}
 * @param sigmas the error bars from the curvature, where they were asked for; zero otherwise
 */
public record Solution(List<Peak> peaks, double misfit, Parameters sigmas, List<TracePoint> trace) {
  /** Ranks the peaks, and measures the misfit at the highest. */
  public static Solution of(Problem problem, List<Peak> peaks, List<TracePoint> trace) {
    List<Peak> ranked = peaks.stream().sorted(Peak.HIGHEST_FIRST).toList();
    return new Solution(
        ranked, Misfit.of(problem, ranked.get(0).parameters()), Parameters.ZERO, trace);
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

  /** The same, with the error bars from the curvature at the highest peak. */
  public Solution withSigmas(Problem problem) {
    List<Parameter> order = problem.space().reported();
    RealMatrix covariance = Curvature.covariance(problem, best().parameters(), order);
    Parameters found = Parameters.ZERO;
    for (int i = 0; i < order.size(); i++) {
      found = found.with(order.get(i), Math.sqrt(covariance.getEntry(i, i)));
    }
    return new Solution(peaks, misfit, found, trace);
  }

  public Peak best() {
    return peaks.get(0);
  }
}
