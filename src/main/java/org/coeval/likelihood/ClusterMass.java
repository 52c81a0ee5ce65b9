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

  /** The fitted slope holds only in the window. Below it the mass function has its own shape. */
  private static double massOnScaleOfCounts(Cluster cluster) {
    Sequence sequence = cluster.sequence();
    int first =
        Math.min(
            sequence.lastFainterThan(cluster.window().faint()), sequence.landmarks().turnOff());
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
