package org.coeval.search;

import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.coeval.likelihood.Evaluation;
import org.coeval.likelihood.Problem;
import org.coeval.population.Parameter;
import org.coeval.population.Parameters;

/** Error bars from the shape of the posterior at its peak. */
public final class Curvature {
  /** A step short enough for derived parameters to be linear over it. */
  private static final double STEP = 1e-5;

  private Curvature() {}

  /** The covariance of the given parameters, derived ones included, in their order. */
  public static RealMatrix covariance(Problem problem, Parameters peak, List<Parameter> order) {
    Chart chart = new Chart(problem.posterior(), any -> true);
    if (chart.size() == 0) {
      return MatrixUtils.createRealMatrix(order.size(), order.size());
    }
    Evaluation top = chart.at(peak);
    RealMatrix information =
        LocalShape.at(chart, top, LocalShape.blind(chart, top).information()).information();
    RealMatrix jacobian = MatrixUtils.createRealMatrix(order.size(), chart.size());
    RealMatrix pulls =
        MatrixUtils.createRealMatrix(top.pulls().length + chart.size(), chart.size());
    double[] place = chart.coordinates(peak);
    for (int axis = 0; axis < chart.size(); axis++) {
      // Where the stars say nothing, the variance is that of an even spread between the bounds.
      double width = chart.high(axis) - chart.low(axis);
      information.addToEntry(axis, axis, 12 / (width * width));
      pulls.setEntry(top.pulls().length + axis, axis, Math.sqrt(12) / width);
    }
    RealMatrix whitening = Matrices.whitening(Matrices.damped(information, 0));
    for (int axis = 0; axis < chart.size(); axis++) {
      double width = chart.high(axis) - chart.low(axis);
      // A scatter is the root of its coordinate, with no finite slope at zero: step a whole sigma.
      double length = chart.isScatter(axis) ? whitening.getColumnVector(axis).getNorm() : STEP;
      double[] step = new double[chart.size()];
      step[axis] =
          Math.min(length, width / 2) * (place[axis] < chart.low(axis) + width / 2 ? 1 : -1);
      Parameters moved = chart.moved(peak, step);
      double[] movedPulls = problem.pulls(moved);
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
