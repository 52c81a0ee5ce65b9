package org.coeval.likelihood;

import static org.coeval.model.ClusterParameters.CLUSTER_MASS;

import java.util.Map;
import org.coeval.model.Cluster;
import org.coeval.model.Population;
import org.coeval.model.Problem;
import org.coeval.model.Sequence;
import org.coeval.parameter.Parameters;

/** Counts a cluster's mass from its members in the window. */
public final class ClusterMass {
  /** What the mass is, for a reader. */
  public static final String MEANING =
      "In solar masses: the initial masses of the living stars and their companions, in the area"
          + " that the table covers, down to 0.08 solar masses. Stars below the window are added by"
          + " the chosen mass function, and those missed in it by the completeness. Remnants are"
          + " left out.";

  /** Steps in mass ratio, for the companions' mean. */
  private static final int RATIO_STEPS = 20;

  private ClusterMass() {}

  static Parameters addTo(
      Parameters values, Problem problem, Cluster cluster, Map<Component, Tracks> tracks) {
    if (!problem.space().reported().contains(CLUSTER_MASS)) {
      return values;
    }
    double inWindow = 0;
    for (Map.Entry<Component, Tracks> track : tracks.entrySet()) {
      inWindow += track.getKey().fraction(cluster.fractions()) * track.getValue().inWindow();
    }
    return values.with(
        CLUSTER_MASS,
        inWindow > 0 ? problem.members(values) * massOnScaleOfCounts(cluster) / inWindow : 0);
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
    return mass * (1 + cluster.fractions().binaries() * meanRatio(cluster.population(), lightest));
  }

  private static double meanRatio(Population population, double primary) {
    double sum = 0;
    for (int step = 0; step < RATIO_STEPS; step++) {
      sum +=
          1
              - population
                  .companions()
                  .shareBelow((step + 0.5) / RATIO_STEPS, primary, population.massFunction());
    }
    return sum / RATIO_STEPS;
  }
}
