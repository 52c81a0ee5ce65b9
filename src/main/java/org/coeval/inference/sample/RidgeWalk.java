package org.coeval.inference.sample;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.coeval.density.Coordinates;
import org.coeval.density.Evaluation;
import org.coeval.density.Slope;
import org.coeval.inference.optimise.Ascent;
import org.coeval.inference.optimise.Peak;
import org.coeval.numeric.Interval;
import org.coeval.numeric.Matrices;
import org.coeval.numeric.Normal;

/**
 * Follows a density's ridge along its last axis, up and down from each peak, until nothing is left
 * of it. The slices are closest where the density changes fastest.
 */
final class RidgeWalk {
  /** The walk ends this far below the highest slice, in log-density: at a part in 3,000. */
  private static final double DEPTH = 8;

  /** The longest step, as a fraction of the whole range and in the unbounded coordinate. */
  private static final double LONGEST_FRACTION = 0.02;

  private static final double LONGEST_STEP = 0.4;

  /**
   * Steps aim to change the height by about one: they grow below the first and shrink above the
   * second.
   */
  private static final Interval CHANGE = new Interval(0.5, 2.5);

  private static final double GROWTH = 1.4;

  /** A limit on the work, in each direction: enough to cross the whole range. */
  private static final int MOST_RUNGS = 60;

  /** Another, on the climbs of an exploration. */
  private static final int MOST_CLIMBS = 40;

  /** A climb in the unbounded coordinates may leave this much ungained. */
  private static final double TOLERANCE = 0.1;

  /**
   * A point this many standard deviations from a slice in each primary parameter is on its ridge.
   */
  private static final double SAME_RIDGE = 3;

  /**
   * Neighbouring slices overlap enough to sum to a smooth density when this wide for their spacing.
   */
  private static final double OVERLAP = 0.6;

  /**
   * A step to a slice's peak is at most this many standard deviations, as the slope is only local.
   */
  private static final double LONGEST_NEWTON = 6;

  private final Unbounded density;
  private final Coordinates coordinates;
  private final int across;

  /** Whether ridges that differ only in nuisance parameters are told apart. */
  private final boolean exploring;

  private final List<Slice> slices = new ArrayList<>();
  private double top = Double.NEGATIVE_INFINITY;
  private int climbed;

  private RidgeWalk(Unbounded density, boolean exploring) {
    this.exploring = exploring;
    this.density = density;
    coordinates = new Coordinates(density, any -> true);
    across = density.size() - (density.hasRidge() ? 1 : 0);
  }

  /** From each start that no ridge has passed yet. */
  static RidgeWalk from(Unbounded density, List<double[]> starts) {
    RidgeWalk ridge = new RidgeWalk(density, false);
    for (double[] start : starts) {
      if (!ridge.isCovered(start)) {
        ridge.walkFrom(start);
      }
    }
    return ridge;
  }

  /**
   * Adds the ridges that differ from the known ones in any parameter at all. It looks for them from
   * the starts, and from the ends of each ridge, where another is the likeliest to be higher.
   */
  static RidgeWalk explored(RidgeWalk known, List<double[]> starts) {
    RidgeWalk ridge = new RidgeWalk(known.density, true);
    ridge.slices.addAll(known.slices);
    ridge.top = known.top;
    Deque<double[]> waiting = new ArrayDeque<>(starts);
    waiting.addAll(ends(known.slices));
    for (int climb = 0; climb < MOST_CLIMBS && !waiting.isEmpty(); climb++) {
      int before = ridge.slices.size();
      ridge.walkFrom(waiting.remove());
      waiting.addAll(ends(ridge.slices.subList(before, ridge.slices.size())));
    }
    return ridge;
  }

  private static List<double[]> ends(List<Slice> ridge) {
    return ridge.isEmpty()
        ? List.of()
        : List.of(ridge.get(0).centre(), ridge.get(ridge.size() - 1).centre());
  }

  /** Each is as wide as its part of the ridge, and its height is that of its whole mass. */
  List<Slice> slices() {
    return List.copyOf(slices);
  }

  int evaluations() {
    return climbed + coordinates.evaluations();
  }

  private void walkFrom(double[] start) {
    Peak peak = Ascent.climb(density, any -> true, density.at(start), TOLERANCE);
    climbed += peak.evaluations();
    double[] place = density.placeOf(peak.parameters());
    if (isCovered(place)) {
      return;
    }
    Slice first = slice(place, coordinates.slope(coordinates.at(peak.parameters())).information());
    top = Math.max(top, first.height());
    if (!density.hasRidge()) {
      slices.add(first);
      return;
    }
    List<Slice> ridge = walk(first, -1);
    Collections.reverse(ridge);
    ridge.add(first);
    ridge.addAll(walk(first, 1));
    for (int index = 0; index < ridge.size(); index++) {
      Slice slice = ridge.get(index);
      int before = Math.max(0, index - 1);
      int after = Math.min(ridge.size() - 1, index + 1);
      double spacing =
          after > before
              ? (ridge.get(after).place() - ridge.get(before).place()) / (after - before)
              : slice.sigma();
      slices.add(
          new Slice(slice.centre(), slice.root(), slice.height() + FastMath.log(spacing))
              .withSigma(OVERLAP * spacing));
    }
  }

  private List<Slice> walk(Slice first, int direction) {
    List<Slice> walked = new ArrayList<>();
    Slice last = first;
    double step = first.sigma();
    while (walked.size() < MOST_RUNGS && last.height() > top - DEPTH) {
      step =
          Math.min(step, Math.min(LONGEST_STEP, LONGEST_FRACTION / Normal.density(last.place())));
      double[] expected = last.along(direction * step);
      if (isCovered(expected)) {
        break;
      }
      RealMatrix root = MatrixUtils.createRealMatrix(last.root());
      Slice next = slice(expected, root.multiply(root.transpose()));
      walked.add(next);
      top = Math.max(top, next.height());
      double change = Math.abs(next.height() - last.height());
      step *=
          change < CHANGE.low()
              ? GROWTH
              : change > CHANGE.high() && next.height() > top - DEPTH / 2 ? 1 / GROWTH : 1;
      last = next;
    }
    return walked;
  }

  /** By one step of Newton's method within the slice; the next slice makes up what that leaves. */
  private Slice slice(double[] near, RealMatrix expected) {
    Evaluation here = coordinates.at(density.at(near));
    Slope slope = coordinates.slope(here, expected);
    RealMatrix information = Matrices.damped(slope.information(), 0);
    double[][] root = Matrices.root(information).getData();
    Evaluation best = here;
    if (across > 0) {
      RealVector gradient = slope.gradient().getSubVector(0, across);
      RealVector newton =
          Matrices.inverse(information.getSubMatrix(0, across - 1, 0, across - 1))
              .operate(gradient);
      double length = Math.min(1, LONGEST_NEWTON / Math.sqrt(newton.dotProduct(gradient)));
      for (double part : new double[] {length, length / 2, length / 5}) {
        Evaluation tried =
            coordinates.after(here, Arrays.copyOf(newton.mapMultiply(part).toArray(), near.length));
        if (tried.logPosterior() > best.logPosterior()) {
          best = tried;
        } else if (best.logPosterior() > here.logPosterior()) {
          break;
        }
      }
    }
    return new Slice(
        density.placeOf(best.parameters()),
        root,
        best.logPosterior() - Slice.logDeterminant(root, across));
  }

  /** Whether a ridge that has been walked passes by here. */
  private boolean isCovered(double[] point) {
    return slices.stream()
        .anyMatch(
            slice ->
                (!density.hasRidge()
                        || Math.abs(point[across] - slice.place()) < slice.sigma() / OVERLAP)
                    && isOnRidge(point, slice));
  }

  private boolean isOnRidge(double[] point, Slice slice) {
    if (exploring) {
      return StatUtils.sumSq(slice.standardised(point)) < SAME_RIDGE * SAME_RIDGE;
    }
    RealMatrix spread = Matrices.inverse(MatrixUtils.createRealMatrix(slice.root()));
    return IntStream.range(0, across)
        .filter(density::isPrimary)
        .allMatch(
            axis ->
                Math.abs(point[axis] - slice.centre()[axis])
                    < SAME_RIDGE * spread.getColumnVector(axis).getNorm());
  }
}
