package org.coeval.likelihood;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.coeval.likelihood.kernel.Segment;
import org.coeval.model.Cluster;
import org.coeval.model.Fractions;
import org.coeval.parameter.Parameters;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.Star;
import org.coeval.problem.Problem;

/**
 * What a fit says of one star.
 *
 * @param membership the probability that it is a single star or binary on the isochrone
 * @param binary the probability that it is a binary, if it is a member; NaN far from every track
 * @param mass the mean initial mass of its primary, if it is a member; NaN far from every track
 * @param residual its distance from the isochrone in standard deviations, positive to the red
 * @param heliumBurning the probability that it is past helium ignition, if it is a member
 */
public record StarProbabilities(
    double membership, double binary, double mass, double residual, double heliumBurning) {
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
    double[][] sums = new double[4][count];
    for (Parameters draw : draws) {
      Cluster cluster = posterior.cluster(draw);
      Fractions fractions = cluster.fractions();
      int tip = cluster.sequence().landmarks().tip();
      Mixture mixture = posterior.mixture(cluster, Posterior.ALL);
      double[] density = mixture.density(fractions);
      double[][] parts = {
        mixture.members(fractions, any -> true),
        mixture.members(fractions, Component::isBinary),
        posterior.mixture(cluster, cluster.sequence()::mass).members(fractions, any -> true),
        posterior
            .mixture(cluster, position -> position > tip ? 1 : 0)
            .members(fractions, any -> true)
      };
      for (int part = 0; part < parts.length; part++) {
        sums[part] = MathArrays.ebeAdd(sums[part], MathArrays.ebeDivide(parts[part], density));
      }
    }
    Cluster quoted = posterior.cluster(fit);
    List<Segment> curve = posterior.tracks(quoted, Component.SINGLE).segments();
    return IntStream.range(0, count)
        .mapToObj(
            star ->
                new StarProbabilities(
                    sums[0][star] / draws.size(),
                    sums[1][star] / sums[0][star],
                    sums[2][star] / sums[0][star],
                    residual(arrays.stars.get(star), curve),
                    sums[3][star] / sums[0][star]))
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
