package org.coeval.inference;

import org.coeval.inference.genetic.GeneticSearch;
import org.coeval.inference.genetic.Landscape;

/**
 * The size of a search.
 *
 * @param generations how many the genetic search runs; 0 stops it when it stalls
 * @param everyAge whether refinement then tries every age of the grid
 */
public record SearchSettings(int agents, int generations, boolean everyAge) {
  public SearchSettings(int agents, int generations) {
    this(agents, generations, true);
  }

  public GeneticSearch begin(Landscape landscape, long seed) {
    return new GeneticSearch(landscape, agents, generations, seed);
  }
}
