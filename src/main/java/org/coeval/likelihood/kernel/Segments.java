package org.coeval.likelihood.kernel;

import java.util.List;
import java.util.stream.Stream;
import org.coeval.photometry.Covariance;

/**
 * The segments of one pass of a kernel, in the forms that it reads. It is filled again for each
 * pass, so that a likelihood allocates none of this. Not to be shared between threads.
 */
public final class Segments {
  ScaledSegment[] scaledSegments = new ScaledSegment[0];
  final Boxes boxes = new Boxes();
  final Boxes rows = new Boxes();
  final int[] chosen = new int[Batches.SIZE];

  /** What multiplies the reach of a block of stars, squared. */
  float blockScale;

  private double shrink;
  private double reachSquared;

  /** Makes these the given ones, at the kernels' whole reach. */
  Segments set(List<Segment> list, double scale) {
    clear(scale, Kernel.REACH);
    for (Segment one : list) {
      Covariance spread = one.spread();
      add(
          one.magnitude(),
          one.colour(),
          one.down(),
          one.across(),
          one.weight(),
          spread.magnitudeVariance(),
          spread.colourVariance(),
          spread.cross());
    }
    return this;
  }

  /**
   * Begins anew.
   *
   * @param scale multiplies the stars' variances
   * @param reach a block of stars that is further than this many standard deviations may be passed
   *     over
   */
  public void clear(double scale, double reach) {
    boxes.count = 0;
    shrink = 1 / Math.sqrt(scale);
    reachSquared = reach * reach;
    blockScale = (float) (scale * (reachSquared / Kernel.REACH_SQUARED));
  }

  /** See {@link Segment}; the last three are its spread. */
  public void add(
      double magnitude,
      double colour,
      double down,
      double across,
      double weight,
      double magnitudeVariance,
      double colourVariance,
      double cross) {
    int index = boxes.count;
    if (index == scaledSegments.length) {
      scaledSegments =
          Stream.concat(
                  Stream.of(scaledSegments),
                  Stream.generate(ScaledSegment::new).limit(index + Boxes.ROW))
              .toArray(ScaledSegment[]::new);
    }
    scaledSegments[index].place(magnitude, colour, down, across, weight);
    scaledSegments[index].widen(down, across, magnitudeVariance, colourVariance, cross, shrink);
    boxes.add(
        (float) magnitude,
        (float) Math.abs(down / 2),
        (float) colour,
        (float) Math.abs(across / 2),
        (float) (reachSquared * magnitudeVariance),
        (float) (reachSquared * colourVariance));
  }

  public int size() {
    return boxes.count;
  }
}
