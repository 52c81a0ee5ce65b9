package org.coeval.inference.errors;

import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.correlation.StorelessCovariance;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.coeval.model.ClusterParameters;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.problem.SearchSpace;

/**
 * Sums up the fits of a simulated case, in constant memory. Add them in the order of their keys.
 */
public final class RecoveryTally {
  private final SearchSpace space;
  private final Map<Parameter, Sums> sums = new LinkedHashMap<>();
  private final StorelessCovariance covariance =
      new StorelessCovariance(ClusterParameters.MAIN.size());
  private int count;

  private static final class Sums {
    final SummaryStatistics truth = new SummaryStatistics();
    final SummaryStatistics error = new SummaryStatistics();
    final SummaryStatistics sigma = new SummaryStatistics();
    int covered;
    int inInterval;
    int inWide;
    int withWide;
  }

  public RecoveryTally(SearchSpace space) {
    this.space = space;
    space.reported().stream()
        .filter(ClusterParameters::isSimulated)
        .forEach(parameter -> sums.put(parameter, new Sums()));
  }

  public void add(Estimates fit, Parameters truth) {
    count++;
    sums.forEach(
        (parameter, sum) -> {
          Estimate estimate = fit.get(parameter);
          double error = estimate.value() - truth.get(parameter);
          sum.truth.addValue(truth.get(parameter));
          sum.error.addValue(error);
          sum.sigma.addValue(estimate.sigma());
          sum.covered += Math.abs(error) <= estimate.sigma() ? 1 : 0;
          sum.inInterval += -estimate.above() <= error && error <= estimate.below() ? 1 : 0;
          sum.withWide += estimate.wide().isPresent() ? 1 : 0;
          sum.inWide +=
              estimate.wide().filter(wide -> wide.contains(truth.get(parameter))).isPresent()
                  ? 1
                  : 0;
        });
    covariance.increment(
        ClusterParameters.MAIN.stream()
            .mapToDouble(p -> fit.get(p).value() - truth.get(p))
            .toArray());
  }

  public Map<Parameter, Recovery> recoveries() {
    Map<Parameter, Recovery> recoveries = new LinkedHashMap<>();
    sums.forEach(
        (parameter, sum) ->
            recoveries.put(
                parameter,
                new Recovery(
                    sum.truth.getMin() == sum.truth.getMax() ? sum.truth.getMin() : Double.NaN,
                    sum.truth.getMean() + sum.error.getMean(),
                    count > 1 ? sum.error.getStandardDeviation() : Double.NaN,
                    sum.error.getMean(),
                    sum.error.getQuadraticMean(),
                    sum.sigma.getMean(),
                    (double) sum.covered / count,
                    (double) sum.inInterval / count,
                    (double) sum.inWide / sum.withWide,
                    !space.varies(parameter))));
    return recoveries;
  }

  public RealMatrix covariance() {
    int size = ClusterParameters.MAIN.size();
    return count > 1
        ? covariance.getCovarianceMatrix()
        : MatrixUtils.createRealMatrix(size, size).scalarAdd(Double.NaN);
  }
}
