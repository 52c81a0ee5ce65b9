package org.coeval.api;

/**
 * A range of a parameter, in its unit.
 *
 * @param low the smaller end
 * @param high the larger end
 */
public record Range(double low, double high) {}
