package org.coeval.inference;

import java.util.Map;
import org.apache.commons.math3.linear.RealMatrix;
import org.coeval.inference.sample.SamplerHealth;
import org.coeval.parameter.Parameter;

/**
 * A sampled posterior.
 *
 * @param marginals of each reported parameter that is not fixed
 * @param covariance of {@link ClusterParameters#MAIN}
 */
public record SampledPosterior(
    Map<Parameter, Marginal> marginals,
    RealMatrix covariance,
    PackedDraws draws,
    SamplerHealth health) {}
