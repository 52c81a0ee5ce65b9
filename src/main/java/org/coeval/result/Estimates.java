package org.coeval.result;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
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
      Arrays.setAll(bias, column -> StatUtils.mean(errors.getColumn(column)));
    } else {
      covariance = Curvature.covariance(problem, fit, order);
      Arrays.fill(bias, Double.NaN);
    }
    Parameters halfWidths = enough ? halfWidths(realisations) : Parameters.ZERO;
    SortedMap<Parameter, Estimate> parameters = new TreeMap<>();
    for (int i = 0; i < order.size(); i++) {
      Parameter parameter = order.get(i);
      double sigma = space.varies(parameter) ? Math.sqrt(covariance.getEntry(i, i)) : 0;
      double halfWidth = enough && sigma > 0 ? halfWidths.get(parameter) : sigma;
      parameters.put(
          parameter,
          new Estimate(fit.get(parameter), sigma, halfWidth, bias[i], !space.varies(parameter)));
    }
    int[] main = Parameter.main().stream().mapToInt(order::indexOf).toArray();
    return new Estimates(
        parameters,
        covariance.getSubMatrix(main, main),
        enough ? Method.MONTE_CARLO : Method.CURVATURE);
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
