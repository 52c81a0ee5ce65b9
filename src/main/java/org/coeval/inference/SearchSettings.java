package org.coeval.inference;

import org.coeval.inference.genetic.GeneticSearch;
import org.coeval.inference.genetic.Landscape;

/**
 * How the highest peak is looked for.
 *
 * @param generations how many the genetic search runs; 0 stops it when it stalls
 */
public record SearchSettings(int agents, int generations, Refinement.Factory refinement) {
  public GeneticSearch begin(Landscape landscape, long seed) {
    return new GeneticSearch(landscape, agents, generations, seed);
  }
}
