package org.coeval.likelihood;

import org.coeval.model.Cluster;
import org.coeval.model.Fractions;
import org.coeval.model.IsochroneStars;
import org.coeval.model.LocusComponent;
import org.coeval.model.Sequence;

/** Counts a cluster's mass from its members in the window. */
public final class ClusterMass {

  /** Steps in mass ratio, for the companions' mean. */
  private static final int RATIO_STEPS = 20;

  private ClusterMass() {}

  /** From the members in the window, and the weight of the cluster's segments there. */
  static double of(Cluster cluster, double members, double inWindow) {
    return inWindow > 0 ? members * massOnScaleOfCounts(cluster) / inWindow : 0;
  }

  /**
   * The standard deviation of the true mass about that, as a fraction. Each star adds its own mass
   * to the truth, and each one seen adds the same amount to the estimate.
   *
   * @param memberVariance of the number of members
   */
  static double noise(Cluster cluster, double members, double memberVariance, double inWindow) {
    double mass = of(cluster, members, inWindow);
    if (!(mass > 0)) {
      return 0;
    }
    Sequence sequence = cluster.sequence();
    int first = faintest(cluster);
    double[] moments = new double[3];
    for (int point = first; point + 1 < sequence.size(); point++) {
      double own = sequence.mass(point + 0.5);
      double count = sequence.countBetween(point, point + 1);
      moments[0] += count;
      moments[1] += count * own;
      moments[2] += count * own * own;
    }
    double system =
        1
            + cluster.fractions().abundance(IsochroneStars.BINARY)
                * meanRatio(cluster, sequence.mass(first));
    double seen = system * moments[1] / moments[0];
    double each = mass / members;
    // An unseen star is taken to have half the mass of the faintest that is seen.
    double variance =
        system * system * moments[2] / moments[0]
            - 2 * each * seen
            + each * each
            + Math.max(0, each - seen) * system * sequence.mass(first) / 2;
    return Math.sqrt(members * variance + each * each * memberVariance) / mass;
  }

  /** The isochrone's point at the window's faint limit, or else its turn-off. */
  private static int faintest(Cluster cluster) {
    Sequence sequence = cluster.sequence();
    return Math.min(
        sequence.lastFainterThan(cluster.window().faint()), sequence.landmarks().turnOff());
  }

  /** The fitted slope holds only in the window. Below it the mass function has its own shape. */
  private static double massOnScaleOfCounts(Cluster cluster) {
    Sequence sequence = cluster.sequence();
    int first = faintest(cluster);
    double lightest = sequence.mass(first + 0.5);
    double step = sequence.mass(first + 1) - sequence.mass(first);
    double density = step > 0 ? sequence.countBetween(first, first + 1) / step : 0;
    double mass = density * cluster.population().massFunction().massBelow(lightest);
    for (int point = first; point + 1 < sequence.size(); point++) {
      mass +=
          (point == first ? 0.5 : 1)
              * sequence.countBetween(point, point + 1)
              * sequence.mass(point + 0.5);
    }
    return mass
            * (1
                + cluster.fractions().abundance(IsochroneStars.BINARY)
                    * meanRatio(cluster, lightest))
        + offIsochrone(cluster);
  }

  private static double offIsochrone(Cluster cluster) {
    double mass = 0;
    for (Fractions.Abundance one : cluster.fractions().components()) {
      if (one.component() instanceof LocusComponent component) {
        mass +=
            one.value()
                * component.loci(cluster).stream()
                    .mapToDouble(locus -> locus.count() * locus.mass())
                    .sum();
      }
    }
    return mass;
  }

  private static double meanRatio(Cluster cluster, double primary) {
    double sum = 0;
    for (int step = 0; step < RATIO_STEPS; step++) {
      sum +=
          1
              - cluster
                  .massRatios()
                  .shareBelow(
                      (step + 0.5) / RATIO_STEPS, primary, cluster.population().massFunction());
    }
    return sum / RATIO_STEPS;
  }
}
