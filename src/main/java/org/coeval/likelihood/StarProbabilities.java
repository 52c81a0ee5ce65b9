package org.coeval.likelihood;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.coeval.likelihood.kernel.Segment;
import org.coeval.model.Cluster;
import org.coeval.model.Component;
import org.coeval.model.Fractions;
import org.coeval.model.IsochroneStars;
import org.coeval.parameter.Parameters;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.Star;
import org.coeval.problem.Problem;

/**
 * What a fit says of one star.
 *
 * @param membership the probability that it belongs to any component of the cluster
 * @param byComponent the probability of each of {@code components}, if it is a member
 * @param mass the mean initial mass of its primary, if it is a member; NaN far from every track
 * @param residual its distance from the isochrone in standard deviations, positive to the red
 * @param heliumBurning the probability that it is past helium ignition, if it is a member
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or printed
public record StarProbabilities(
    double membership,
    List<Component> components,
    double[] byComponent,
    double mass,
    double residual,
    double heliumBurning) {
  /** The rows of sums that come before one for each component. */
  private static final int MEMBERSHIP = 0;

  private static final int MASS = 1;
  private static final int HELIUM = 2;
  private static final int FIRST_COMPONENT = 3;

  /** The probability that it is of this component, if it is a member; NaN far from every track. */
  public double of(Component component) {
    int index = components.indexOf(component);
    if (index >= 0) {
      return byComponent[index];
    }
    return membership > 0 ? 0 : Double.NaN;
  }

  public double binary() {
    return of(IsochroneStars.BINARY);
  }

  /** The probability that each of some of the problem's stars is a member. */
  public static double[] membership(Problem problem, List<Star> stars, Parameters fit) {
    Posterior posterior =
        new Posterior(problem, new StarArrays(problem, stars), Discretisation.whole(problem));
    Cluster cluster = posterior.cluster(fit);
    Mixture mixture = posterior.mixture(cluster, Tracks.ALL);
    return MathArrays.ebeDivide(
        mixture.members(cluster.fractions(), any -> true), mixture.density(cluster.fractions()));
  }

  /** In the order of the problem's stars. */
  public static List<StarProbabilities> all(Problem problem, Parameters fit) {
    return all(problem, fit, List.of(fit));
  }

  /** The same, averaged over draws from a posterior. The residuals are from {@code fit}. */
  public static List<StarProbabilities> all(
      Problem problem, Parameters fit, List<Parameters> draws) {
    StarArrays arrays = new StarArrays(problem, problem.stars());
    Posterior posterior = new Posterior(problem, arrays, Discretisation.whole(problem));
    int count = problem.stars().size();
    List<Component> components =
        posterior.model.fractions(fit).components().stream()
            .map(Fractions.Abundance::component)
            .toList();
    double[][] sums = new double[FIRST_COMPONENT + components.size()][count];
    for (Parameters draw : draws) {
      Cluster cluster = posterior.cluster(draw);
      Fractions fractions = cluster.fractions();
      int tip = cluster.sequence().landmarks().tip();
      Mixture mixture = posterior.mixture(cluster, Tracks.ALL);
      double[] density = mixture.density(fractions);
      double[][] parts = new double[sums.length][];
      parts[MEMBERSHIP] = mixture.members(fractions, any -> true);
      parts[MASS] =
          posterior.mixture(cluster, ObservedSegment::mass).members(fractions, any -> true);
      parts[HELIUM] =
          posterior
              .mixture(cluster, segment -> segment.position > tip ? 1 : 0)
              .members(fractions, any -> true);
      for (int index = 0; index < components.size(); index++) {
        parts[FIRST_COMPONENT + index] = mixture.members(fractions, components.get(index)::equals);
      }
      for (int part = 0; part < parts.length; part++) {
        sums[part] = MathArrays.ebeAdd(sums[part], MathArrays.ebeDivide(parts[part], density));
      }
    }
    Cluster quoted = posterior.cluster(fit);
    List<Segment> curve = posterior.tracks(quoted, Posterior.SINGLES).outline().segments();
    return IntStream.range(0, count)
        .mapToObj(
            star ->
                new StarProbabilities(
                    sums[MEMBERSHIP][star] / draws.size(),
                    components,
                    IntStream.range(FIRST_COMPONENT, sums.length)
                        .mapToDouble(row -> sums[row][star] / sums[MEMBERSHIP][star])
                        .toArray(),
                    sums[MASS][star] / sums[MEMBERSHIP][star],
                    residual(arrays.stars.get(star), curve),
                    sums[HELIUM][star] / sums[MEMBERSHIP][star]))
        .toList();
  }

  /** The least Mahalanobis distance to any segment. */
  private static double residual(Star star, List<Segment> curve) {
    double least = Double.POSITIVE_INFINITY;
    double side = 0;
    for (Segment segment : curve) {
      Covariance errors = star.errors().plus(segment.spread());
      double below = star.magnitude() - segment.magnitude();
      double gap = Math.abs(below) - Math.abs(segment.down()) / 2;
      if (gap > 0 && gap * gap > least * errors.magnitudeVariance()) {
        continue;
      }
      double vertical = errors.magnitudeSigma();
      double horizontal = Math.sqrt(errors.conditionalColourVariance());
      double x = below / vertical;
      double y = (star.colour() - segment.colour() - errors.slope() * below) / horizontal;
      double u = segment.down() / vertical;
      double v = (segment.across() - errors.slope() * segment.down()) / horizontal;
      double t = Math.max(-0.5, Math.min(0.5, (x * u + y * v) / (u * u + v * v)));
      double squared = (x - t * u) * (x - t * u) + (y - t * v) * (y - t * v);
      if (squared < least) {
        least = squared;
        // Tracks run upwards, so this cross product is positive on their red side.
        side = x * v - y * u;
      }
    }
    return Math.copySign(Math.sqrt(least), side);
  }
}
