package org.coeval.likelihood;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.coeval.likelihood.kernel.Segment;
import org.coeval.model.Fractions;
import org.coeval.model.Problem;
import org.coeval.model.Sequence;
import org.coeval.parameter.Parameters;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.Star;

/**
 * What a fit says of one star.
 *
 * @param membership the probability that it is a single star or binary on the isochrone
 * @param binary the probability that it is a binary, if it is a member; NaN far from every track
 * @param mass the mean initial mass of its primary, if it is a member; NaN far from every track
 * @param residual its distance from the isochrone in standard deviations, positive to the red
 * @param heliumBurning the probability that it is past helium ignition, if it is a member
 */
public record StarVerdict(
    double membership, double binary, double mass, double residual, double heliumBurning) {
  /** In the order of the problem's stars. */
  public static List<StarVerdict> all(Problem problem, Parameters fit) {
    Sample sample = new Sample(problem.stars(), problem.field());
    Fractions fractions = problem.assumptions().model().fractions(fit);
    Posterior posterior =
        new Posterior(problem, sample, Detail.whole(problem.assumptions().model()).withMarks());
    Map<Component, Tracks> tracks = posterior.tracks(fit);
    Mixture mixture = posterior.mixture(tracks, Tracks::segments);
    double[] density = mixture.density(fractions);
    double[] members = mixture.members(fractions, component -> true);
    double[] binaries = mixture.members(fractions, Component::isBinary);
    double[] masses =
        posterior
            .mixture(tracks, track -> track.weighted(Sequence::mass))
            .members(fractions, any -> true);
    double[] burning =
        posterior
            .mixture(
                tracks,
                track ->
                    track.weighted((sequence, place) -> place > sequence.landmarks().tip() ? 1 : 0))
            .members(fractions, any -> true);
    List<Segment> curve = Objects.requireNonNull(tracks.get(Component.SINGLE)).segments();
    return IntStream.range(0, density.length)
        .mapToObj(
            star ->
                new StarVerdict(
                    members[star] / density[star],
                    binaries[star] / members[star],
                    masses[star] / members[star],
                    residual(sample.stars.get(star), curve),
                    burning[star] / members[star]))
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
