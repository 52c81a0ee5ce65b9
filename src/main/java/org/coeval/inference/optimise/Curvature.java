package org.coeval.inference.optimise;

import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.coeval.density.Coordinates;
import org.coeval.density.Evaluation;
import org.coeval.density.LogDensity;
import org.coeval.numeric.Matrices;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;

/** Error bars from the shape of the posterior at its peak. */
public final class Curvature {
  /** A step short enough for derived parameters to be linear over it. */
  private static final double STEP = 1e-5;

  private Curvature() {}

  /** The covariance of the given parameters, derived ones included, in their order. */
  public static RealMatrix covariance(LogDensity density, Parameters peak, List<Parameter> order) {
    return covariance(density, peak, order, UnaryOperator.identity());
  }

  /** The same, with parameters that {@code complete} fills in, as it has for the peak. */
  public static RealMatrix covariance(
      LogDensity density,
      Parameters peak,
      List<Parameter> order,
      UnaryOperator<Parameters> complete) {
    Coordinates coordinates = new Coordinates(density, any -> true);
    if (coordinates.size() == 0) {
      return MatrixUtils.createRealMatrix(order.size(), order.size());
    }
    Evaluation top = coordinates.at(peak);
    RealMatrix information =
        coordinates.slope(top, coordinates.slope(top).information()).information();
    RealMatrix jacobian = MatrixUtils.createRealMatrix(order.size(), coordinates.size());
    RealMatrix pulls =
        MatrixUtils.createRealMatrix(top.pulls().length + coordinates.size(), coordinates.size());
    double[] place = coordinates.of(peak);
    for (int axis = 0; axis < coordinates.size(); axis++) {
      // Where the stars say nothing, the variance is that of an even spread between the bounds.
      double width = coordinates.high(axis) - coordinates.low(axis);
      information.addToEntry(axis, axis, 12 / (width * width));
      pulls.setEntry(top.pulls().length + axis, axis, Math.sqrt(12) / width);
    }
    RealMatrix whitening = Matrices.whitening(Matrices.damped(information, 0));
    for (int axis = 0; axis < coordinates.size(); axis++) {
      double width = coordinates.high(axis) - coordinates.low(axis);
      // A scatter is the root of its coordinate, with no finite slope at zero: step a whole sigma.
      double length =
          coordinates.parameter(axis).transform().isRoot()
              ? whitening.getColumnVector(axis).getNorm()
              : STEP;
      double[] step = new double[coordinates.size()];
      step[axis] =
          Math.min(length, width / 2) * (place[axis] < coordinates.low(axis) + width / 2 ? 1 : -1);
      Parameters moved = complete.apply(coordinates.moved(peak, step));
      double[] movedPulls = density.pulls(moved);
      for (int prior = 0; prior < movedPulls.length; prior++) {
        pulls.setEntry(prior, axis, (movedPulls[prior] - top.pulls()[prior]) / step[axis]);
      }
      for (int row = 0; row < order.size(); row++) {
        Parameter parameter = order.get(row);
        jacobian.setEntry(row, axis, (moved.get(parameter) - peak.get(parameter)) / step[axis]);
      }
    }
    RealMatrix root = jacobian.multiply(whitening.transpose());
    RealMatrix throughPriors = root.multiply(whitening).multiply(pulls.transpose());
    // Stars that count for less also scatter the peak by less: H⁻¹(w·H + (1 - w)·P)H⁻¹, with w
    // their weight and P the priors' part of H. This is what the realisations measure.
    return root.multiply(root.transpose())
        .scalarMultiply(top.weight())
        .add(throughPriors.multiply(throughPriors.transpose()).scalarMultiply(1 - top.weight()));
  }
}
