package org.coeval.inference.genetic;

/**
 * The size of a genetic search.
 *
 * @param generations how many to run; 0 stops when the search stalls
 */
public record SearchSettings(int agents, int generations) {}
