package org.coeval.isochrone;

/**
 * What a model star is made of.
 *
 * @param alpha [α/Fe]
 * @param feh [Fe/H]
 * @param logZ log of the initial mass fraction of metals
 */
public record Composition(double alpha, double feh, double logZ) {}
