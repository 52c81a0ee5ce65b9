package org.coeval.model;

import java.util.List;

/**
 * Some of a cluster's members, whose dust is a Gaussian about a mean of their own.
 *
 * @param share of the members
 * @param shift their mean colour excess less the cluster's {@code excess}, in mag
 * @param variance of their colour excess, in mag²
 */
public record DustLayer(double share, double shift, double variance) {
  /** Every member has the cluster's own dust. */
  public static final List<DustLayer> EVEN = List.of(new DustLayer(1, 0, 0));
}
