package org.coeval.isochrone;

import org.apache.commons.math3.util.FastMath;

/**
 * What a model star is made of.
 *
 * @param alpha [α/Fe]
 * @param feh [Fe/H]
 * @param logZ log of the initial mass fraction of metals
 */
public record Composition(double alpha, double feh, double logZ) {
  /**
   * α elements act like this many times more of all metals (Salaris, Chieffi and Straniero 1993).
   */
  public static double metalsFactor(double alpha) {
    return 1 + 0.638 * (FastMath.pow(10, alpha) - 1);
  }
}
