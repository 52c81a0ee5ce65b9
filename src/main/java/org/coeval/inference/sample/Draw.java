package org.coeval.inference.sample;

import org.coeval.parameter.Parameters;

/** One draw from a density, and the logarithm of the density there. */
public record Draw(Parameters parameters, double logDensity) {}
