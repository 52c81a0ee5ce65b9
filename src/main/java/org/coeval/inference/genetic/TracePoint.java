package org.coeval.inference.genetic;

import org.coeval.parameter.Parameters;

/**
 * The best agent of one generation.
 *
 * @param blur that of its stage; fitness compares only at equal blur
 * @param fitness its log-density in that stage
 */
public record TracePoint(int generation, double blur, double fitness, Parameters parameters) {}
