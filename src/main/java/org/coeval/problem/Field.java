package org.coeval.problem;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.coeval.numeric.Cumulative;
import org.coeval.numeric.Interval;
import org.coeval.photometry.Point;
import org.coeval.photometry.Star;
import org.coeval.photometry.Window;

/** Where the stars lie that the isochrone does not describe: a density on a grid of cells. */
public final class Field {
  /** Along each axis: finer than the smoothing ever is. */
  private static final int CELLS = 100;

  /**
   * The part of a learnt field that stays flat, for the cluster's own stars off the isochrone
   * (horizontal branch, blue stragglers, white dwarfs), which no control field holds. They are
   * seldom more than a fifth of a diagram.
   */
  private static final double FLAT_PART = 0.2;

  private final Window box;
  private final int columns;
  private final double[] shares;
  private final Cumulative cumulative;

  private Field(Window box, int columns, double[] weights) {
    this.box = box;
    this.columns = columns;
    shares = MathArrays.normalizeArray(weights, 1);
    cumulative = new Cumulative(shares);
  }

  /** The part of the window that field stars fill: as far as the stars reach, wild ones aside. */
  public static Window box(Window window, List<Star> stars) {
    return new Window(
        reach(window.magnitudes(), stars.stream().mapToDouble(Star::magnitude).toArray(), 0.5),
        reach(window.colours(), stars.stream().mapToDouble(Star::colour).toArray(), 0.1));
  }

  private static Interval reach(Interval limits, double[] values, double margin) {
    double low = Math.max(StatUtils.min(values), StatUtils.percentile(values, 0.2) - margin);
    double high = Math.min(StatUtils.max(values), StatUtils.percentile(values, 99.8) + margin);
    return new Interval(limits.clamp(low - 0.005), limits.clamp(high + 0.005));
  }

  /** Flat in colour over a finite box, with the magnitude distribution of {@code stars}. */
  public static Field flat(Window box, List<Star> stars) {
    return new Field(box, 1, smoothedCounts(box, 1, stars));
  }

  /** Even over a finite box. */
  public static Field uniform(Window box) {
    return new Field(box, 1, DoubleStream.generate(() -> 1).limit(CELLS).toArray());
  }

  /** Learnt from the stars of a control field that lie in the box, of which there must be some. */
  public static Field learnt(Window box, List<Star> stars, List<Star> control) {
    double[] flat = flat(box, stars).shares;
    double[] weights =
        MathArrays.normalizeArray(smoothedCounts(box, CELLS, control), 1 - FLAT_PART);
    for (int cell = 0; cell < weights.length; cell++) {
      weights[cell] += FLAT_PART * flat[cell / CELLS] / CELLS;
    }
    return new Field(box, CELLS, weights);
  }

  /** Per mag², integrating to one over the box. A star outside counts as one on its edge. */
  public double density(Star star) {
    double cellArea = box.magnitudes().width() / CELLS * box.colours().width() / columns;
    return shares[cell(box, columns, star)] / cellArea;
  }

  public Point draw(UniformRandomProvider random) {
    int cell = Math.min(shares.length - 1, (int) cumulative.position(random.nextDouble()));
    int row = cell / columns;
    return new Point(
        box.magnitudes().at((row + random.nextDouble()) / CELLS),
        box.colours().at((cell % columns + random.nextDouble()) / columns));
  }

  /** A Gaussian kernel estimate, with Scott's bandwidth halved because diagrams have ridges. */
  private static double[] smoothedCounts(Window box, int columns, List<Star> stars) {
    double[] counts = new double[CELLS * columns];
    // One star's worth everywhere, so that no place is impossible.
    Arrays.fill(counts, 1.0 / counts.length);
    stars.forEach(star -> counts[cell(box, columns, star)]++);
    double factor = 0.5 * FastMath.pow(stars.size(), -1.0 / 6);
    double rowWidth = factor * spread(stars, Star::magnitude, box.magnitudes());
    double columnWidth = factor * spread(stars, Star::colour, box.colours());
    return blur(blur(counts, CELLS, columns, rowWidth), columns, 1, columnWidth);
  }

  /** The standard deviation, in cells. */
  private static double spread(List<Star> stars, ToDoubleFunction<Star> axis, Interval range) {
    double[] values = stars.stream().mapToDouble(axis).map(range::clamp).toArray();
    return Math.max(1, Math.sqrt(StatUtils.variance(values)) / range.width() * CELLS);
  }

  /** A weighted mean along the axis whose cells are {@code stride} apart in the array. */
  private static double[] blur(double[] cells, int length, int stride, double width) {
    double[] kernel =
        IntStream.range(0, length)
            .mapToDouble(step -> FastMath.exp(-0.5 * step * step / (width * width)))
            .toArray();
    double[] blurred = new double[cells.length];
    for (int cell = 0; cell < cells.length; cell++) {
      int place = cell / stride % length;
      double weights = 0;
      for (int other = 0; other < length; other++) {
        double weight = kernel[Math.abs(other - place)];
        blurred[cell] += weight * cells[cell + (other - place) * stride];
        weights += weight;
      }
      blurred[cell] /= weights;
    }
    return blurred;
  }

  private static int cell(Window box, int columns, Star star) {
    return index(box.magnitudes(), star.magnitude(), CELLS) * columns
        + index(box.colours(), star.colour(), columns);
  }

  private static int index(Interval range, double value, int cells) {
    return Math.min(cells - 1, (int) ((range.clamp(value) - range.low()) / range.width() * cells));
  }
}
