package org.coeval.likelihood.kernel;

import java.util.List;
import org.apache.commons.math3.special.Erf;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.Star;

/**
 * The segment integral as it is derived: in double, for every star and segment, with a library Φ.
 */
final class ReferenceKernel {
  private ReferenceKernel() {}

  static double density(Star star, List<Segment> segments, double scale) {
    return segments.stream().mapToDouble(segment -> density(star, segment, scale)).sum();
  }

  private static double density(Star star, Segment segment, double scale) {
    Covariance sum = star.errors().times(scale).plus(segment.spread());
    double determinant = sum.magnitudeVariance() * sum.colourVariance() - sum.cross() * sum.cross();
    double[] u = {segment.down(), segment.across()};
    double[] d = {
      star.magnitude() - segment.magnitude() + u[0] / 2, star.colour() - segment.colour() + u[1] / 2
    };
    double length = Math.sqrt(form(sum, u, u) / determinant);
    if (length < 1e-4) {
      double[] fromMiddle = {d[0] - u[0] / 2, d[1] - u[1] / 2};
      return segment.weight()
          * Math.exp(-form(sum, fromMiddle, fromMiddle) / determinant / 2)
          / (2 * Math.PI * Math.sqrt(determinant));
    }
    double t = form(sum, d, u) / determinant / length;
    double cross = d[0] * u[1] - d[1] * u[0];
    double offSquared = cross * cross / (determinant * length * length);
    double share = Erf.erf(-t / Math.sqrt(2), (length - t) / Math.sqrt(2)) / 2;
    return segment.weight()
        * Math.exp(-offSquared / 2)
        * share
        / (length * Math.sqrt(2 * Math.PI * determinant));
  }

  /** aᵀ adj(Σ) b. */
  static double form(Covariance sigma, double[] a, double[] b) {
    return a[0] * b[0] * sigma.colourVariance()
        + a[1] * b[1] * sigma.magnitudeVariance()
        - (a[0] * b[1] + a[1] * b[0]) * sigma.cross();
  }
}
