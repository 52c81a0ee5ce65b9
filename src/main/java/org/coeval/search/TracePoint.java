package org.coeval.search;

import org.coeval.population.Parameters;

/**
 * The best agent of one generation.
 *
 * @param blur the error added to each band, in mag; fitness compares only at equal blur
 * @param fitness its rough log-posterior
 */
public record TracePoint(int generation, double blur, double fitness, Parameters parameters) {}
