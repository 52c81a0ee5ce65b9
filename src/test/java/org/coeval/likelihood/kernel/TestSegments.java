package org.coeval.likelihood.kernel;

import org.coeval.photometry.Covariance;
import org.coeval.photometry.Point;

/** For the tests and benchmarks of the kernels. */
public final class TestSegments {
  private TestSegments() {}

  public static Segment between(Point from, Point to, double weight, Covariance spread) {
    double down = to.magnitude() - from.magnitude();
    double across = to.colour() - from.colour();
    return new Segment(
        from.magnitude() + down / 2,
        from.colour() + across / 2,
        Math.abs(down) + Math.abs(across) < Segment.SHORTEST ? Segment.SHORTEST : down,
        across,
        weight,
        spread);
  }
}
