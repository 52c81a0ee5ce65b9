package org.coeval.density;

import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Gradient;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;

/**
 * A log-density as a function of the {@link Transform coordinates} of its free parameters. It
 * counts its calls, so it is not to be shared between threads.
 */
public final class Coordinates {
  /** A coordinate this near to a bound is on it, whatever its rounding. */
  private static final double ON_BOUND = 1e-12;

  /** A first guess of the information along each axis: a hundredth of a long step is one sigma. */
  private static final double BLIND_INFORMATION = 1e4;

  /** Differences along so few axes cost little more than a gradient, and give the curvature too. */
  private static final int FEW_AXES = 6;

  private final LogDensity density;
  private final List<Parameter> axes;
  private final double[] low;
  private final double[] high;
  private int evaluations;

  /** Over the free parameters that are to move. The cheap ones come first, to be probed alone. */
  public Coordinates(LogDensity density, Predicate<Parameter> moves) {
    this.density = density;
    axes =
        density.free().stream()
            .filter(moves)
            .sorted(Comparator.comparing(parameter -> !density.isCheap(parameter)))
            .toList();
    low = ends(Interval::low);
    high = ends(Interval::high);
  }

  public int size() {
    return axes.size();
  }

  public Parameter parameter(int axis) {
    return axes.get(axis);
  }

  public double low(int axis) {
    return low[axis];
  }

  public double high(int axis) {
    return high[axis];
  }

  /** How many whole evaluations have been made. */
  public int evaluations() {
    return evaluations;
  }

  public double[] of(Parameters parameters) {
    return axes.stream()
        .mapToDouble(axis -> axis.transform().coordinate(parameters.get(axis)))
        .toArray();
  }

  /** The parameters a step away; it stops at the bounds. */
  public Parameters moved(Parameters from, double[] step) {
    Parameters moved = from;
    for (int i = 0; i < step.length; i++) {
      if (step[i] != 0) {
        Parameter axis = axes.get(i);
        moved = moved.with(axis, value(i, axis.transform().coordinate(from.get(axis)) + step[i]));
      }
    }
    return density.space().settle(moved);
  }

  public Evaluation at(Parameters parameters) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the fit was told to stop");
    }
    evaluations++;
    return density.evaluate(parameters);
  }

  /** The density a step away from a known point. */
  public Evaluation after(Evaluation from, double[] step) {
    Parameters moved = moved(from.parameters(), step);
    boolean cheap =
        IntStream.range(0, step.length).allMatch(i -> step[i] == 0 || density.isCheap(axes.get(i)));
    return cheap ? from.update(moved) : at(moved);
  }

  /** A rough slope, where nothing is known yet of the curvature. */
  public Slope slope(Evaluation centre) {
    return slope(
        centre, MatrixUtils.createRealIdentityMatrix(size()).scalarMultiply(BLIND_INFORMATION));
  }

  public Slope slope(Evaluation centre, RealMatrix expectedInformation) {
    return density.slope(this, centre, expectedInformation);
  }

  /** Whether an exact gradient is to be had, at much less than the cost of a {@link #slope}. */
  public boolean gainsByGradient(Evaluation centre) {
    return centre.hasGradient()
        && axes.stream().filter(axis -> !density.isCheap(axis)).count() > FEW_AXES;
  }

  /** The exact one, from an evaluation that has it. */
  public RealVector gradient(Evaluation centre) {
    Gradient gradient = centre.gradient();
    return new ArrayRealVector(
        axes.stream()
            .mapToDouble(
                axis ->
                    gradient.get(axis) * axis.transform().stretch(centre.parameters().get(axis)))
            .toArray(),
        false);
  }

  /** Exactly the bound, at and beyond a bound. */
  private double value(int axis, double coordinate) {
    Parameter parameter = axes.get(axis);
    if (coordinate <= low[axis] + ON_BOUND) {
      return density.space().bounds(parameter).low();
    }
    return coordinate >= high[axis] - ON_BOUND
        ? density.space().bounds(parameter).high()
        : parameter.transform().value(coordinate);
  }

  private double[] ends(ToDoubleFunction<Interval> end) {
    return axes.stream()
        .mapToDouble(
            axis -> axis.transform().coordinate(end.applyAsDouble(density.space().bounds(axis))))
        .toArray();
  }
}
