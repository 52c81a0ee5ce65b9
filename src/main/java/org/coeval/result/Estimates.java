package org.coeval.result;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.coeval.likelihood.Problem;
import org.coeval.likelihood.SearchSpace;
import org.coeval.population.Parameter;
import org.coeval.population.Parameters;
import org.coeval.search.Curvature;

/**
 * Parameters with their errors.
 *
 * @param covariance of {@link Parameter#main}, in that order
 */
public record Estimates(
    SortedMap<Parameter, Estimate> parameters, RealMatrix covariance, Method method) {

  /** A scatter of fewer realisations than this says too little. */
  public static final int LEAST_REALISATIONS = 3;

  /** Where error bars come from. */
  public enum Method {
    MONTE_CARLO("monte-carlo"),
    CURVATURE("curvature");

    private final String label;

    Method(String label) {
      this.label = label;
    }

    @Override
    public String toString() {
      return label;
    }
  }

  /** The best fit, with the scatter of its realisations or, failing those, the curvature. */
  public static Estimates of(Problem problem, Parameters fit, List<Outcome.Finished> realisations) {
    SearchSpace space = problem.space();
    List<Parameter> order = space.reported();
    boolean enough = realisations.size() >= LEAST_REALISATIONS;
    RealMatrix covariance;
    double[] bias = new double[order.size()];
    if (enough) {
      RealMatrix errors = errors(realisations, order);
      covariance = new Covariance(errors).getCovarianceMatrix();
      fillZeroVariances(covariance, problem, fit);
      Arrays.setAll(bias, column -> StatUtils.mean(errors.getColumn(column)));
    } else {
      covariance = Curvature.covariance(problem, fit, order);
      Arrays.fill(bias, Double.NaN);
    }
    Parameters halfWidths = enough ? halfWidths(realisations) : Parameters.ZERO;
    SortedMap<Parameter, Estimate> parameters = new TreeMap<>();
    for (int i = 0; i < order.size(); i++) {
      Parameter parameter = order.get(i);
      boolean fixed = !space.varies(parameter);
      double sigma = fixed ? 0 : Math.sqrt(covariance.getEntry(i, i));
      double halfWidth =
          !fixed && halfWidths.get(parameter) > 0 ? halfWidths.get(parameter) : sigma;
      parameters.put(parameter, new Estimate(fit.get(parameter), sigma, halfWidth, bias[i], fixed));
    }
    int[] main = Parameter.main().stream().mapToInt(order::indexOf).toArray();
    return new Estimates(
        parameters,
        covariance.getSubMatrix(main, main),
        enough ? Method.MONTE_CARLO : Method.CURVATURE);
  }

  /** Realisations that stay on a bound have no scatter, yet the value is not exact. */
  private static void fillZeroVariances(RealMatrix covariance, Problem problem, Parameters fit) {
    List<Parameter> order = problem.space().reported();
    int[] stuck =
        IntStream.range(0, order.size())
            .filter(i -> problem.space().varies(order.get(i)) && covariance.getEntry(i, i) == 0)
            .toArray();
    if (stuck.length > 0) {
      RealMatrix curvature = Curvature.covariance(problem, fit, order);
      Arrays.stream(stuck).forEach(i -> covariance.setEntry(i, i, curvature.getEntry(i, i)));
    }
  }

  /** The standard deviation of fit minus truth, for every parameter. */
  static Parameters scatter(List<Outcome.Finished> realisations) {
    return ofErrors(realisations, errors -> Math.sqrt(StatUtils.variance(errors)));
  }

  /**
   * The size of error that 68.3% of realisations stay within. Errors that hang on a few giants have
   * heavy tails, and one standard deviation then holds more than that.
   */
  static Parameters halfWidths(List<Outcome.Finished> realisations) {
    return ofErrors(
        realisations,
        errors -> StatUtils.percentile(Arrays.stream(errors).map(Math::abs).toArray(), 68.27));
  }

  /** A spread, with the fallback's value for each parameter where it has none. */
  static Parameters unlessZero(Parameters spread, Parameters fallback) {
    Parameters filled = spread;
    for (Parameter parameter : Parameter.values()) {
      filled = spread.get(parameter) > 0 ? filled : filled.with(parameter, fallback.get(parameter));
    }
    return filled;
  }

  private static Parameters ofErrors(
      List<Outcome.Finished> realisations, ToDoubleFunction<double[]> statistic) {
    Parameters values = Parameters.ZERO;
    for (Parameter parameter : Parameter.values()) {
      values =
          values.with(
              parameter,
              statistic.applyAsDouble(errors(realisations, List.of(parameter)).getColumn(0)));
    }
    return values;
  }

  /** The estimate of a parameter that the fit reports. */
  public Estimate get(Parameter parameter) {
    return Objects.requireNonNull(parameters.get(parameter), parameter::toString);
  }

  /** Fit minus truth: a row for each realisation and a column for each parameter. */
  private static RealMatrix errors(List<Outcome.Finished> realisations, List<Parameter> order) {
    return MatrixUtils.createRealMatrix(
        realisations.stream()
            .map(
                one ->
                    order.stream()
                        .mapToDouble(p -> one.fit().get(p) - one.truth().orElseThrow().get(p))
                        .toArray())
            .toArray(double[][]::new));
  }
}
