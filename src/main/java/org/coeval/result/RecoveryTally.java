package org.coeval.result;

import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.correlation.StorelessCovariance;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.coeval.likelihood.SearchSpace;
import org.coeval.population.Parameter;
import org.coeval.population.Parameters;

/**
 * Sums up the fits of a simulated case, in constant memory. Add them in the order of their keys.
 */
final class RecoveryTally {
  private final SearchSpace space;
  private final SortedMap<Parameter, Sums> sums = new TreeMap<>();
  private final StorelessCovariance covariance = new StorelessCovariance(Parameter.main().size());
  private int count;

  private static final class Sums {
    final SummaryStatistics truth = new SummaryStatistics();
    final SummaryStatistics error = new SummaryStatistics();
    final SummaryStatistics sigma = new SummaryStatistics();
    int covered;
    int inInterval;
  }

  RecoveryTally(SearchSpace space) {
    this.space = space;
    space.reported().forEach(parameter -> sums.put(parameter, new Sums()));
  }

  void add(Parameters fit, Parameters truth, Parameters sigmas, Parameters halfWidths) {
    count++;
    sums.forEach(
        (parameter, sum) -> {
          double error = fit.get(parameter) - truth.get(parameter);
          sum.truth.addValue(truth.get(parameter));
          sum.error.addValue(error);
          sum.sigma.addValue(sigmas.get(parameter));
          sum.covered += Math.abs(error) <= sigmas.get(parameter) ? 1 : 0;
          sum.inInterval += Math.abs(error) <= halfWidths.get(parameter) ? 1 : 0;
        });
    covariance.increment(
        Parameter.main().stream().mapToDouble(p -> fit.get(p) - truth.get(p)).toArray());
  }

  SortedMap<Parameter, Recovery> recoveries() {
    SortedMap<Parameter, Recovery> recoveries = new TreeMap<>();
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
                    !space.varies(parameter))));
    return recoveries;
  }

  RealMatrix covariance() {
    int size = Parameter.main().size();
    return count > 1
        ? covariance.getCovarianceMatrix()
        : MatrixUtils.createRealMatrix(size, size).scalarAdd(Double.NaN);
  }
}
