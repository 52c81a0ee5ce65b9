package org.coeval.inference.errors;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.coeval.inference.Solution;
import org.coeval.likelihood.Posterior;
import org.coeval.model.ClusterParameters;
import org.coeval.model.Problem;
import org.coeval.model.SearchSpace;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;

/**
 * Parameters with their errors. This is the one policy for error bars, of real catalogues and of
 * the simulated ones that test them.
 *
 * @param covariance of {@link ClusterParameters#MAIN}, in that order
 */
public record Estimates(Map<Parameter, Estimate> parameters, RealMatrix covariance, Method method) {

  /** A scatter of fewer realisations than this says too little. */
  static final int LEAST_REALISATIONS = 3;

  /** Where error bars come from. */
  public enum Method {
    MONTE_CARLO("monte-carlo"),
    CURVATURE("curvature");

    private final String label;

    Method(String label) {
      this.label = label;
    }

    /** With this many realisations. */
    public static Method given(int realisations) {
      return realisations >= LEAST_REALISATIONS ? MONTE_CARLO : CURVATURE;
    }

    @Override
    public String toString() {
      return label;
    }
  }

  /** The best fit, with the scatter of its realisations or, failing those, the curvature. */
  public static Estimates of(Problem problem, Parameters fit, List<Realised> realisations) {
    SearchSpace space = problem.space();
    return of(space, fit, realisations, () -> Solution.curvature(Posterior.of(problem), fit));
  }

  /** The same for a catalogue that is gone, from the sigmas that its solution has kept. */
  public static Estimates of(SearchSpace space, Solution solution, List<Realised> realisations) {
    double[] variances =
        space.reported().stream()
            .mapToDouble(p -> solution.sigmas().getOrDefault(p, 0.0))
            .map(sigma -> sigma * sigma)
            .toArray();
    return of(
        space,
        solution.best().parameters(),
        realisations,
        () -> MatrixUtils.createRealDiagonalMatrix(variances));
  }

  private static Estimates of(
      SearchSpace space,
      Parameters fit,
      List<Realised> realisations,
      Supplier<RealMatrix> curvature) {
    List<Parameter> order = space.reported();
    Method method = Method.given(realisations.size());
    boolean simulated = method == Method.MONTE_CARLO;
    RealMatrix covariance = simulated ? scatter(space, realisations, curvature) : curvature.get();
    Map<Parameter, Estimate> parameters = new LinkedHashMap<>();
    for (int i = 0; i < order.size(); i++) {
      Parameter parameter = order.get(i);
      double[] errors = realisations.stream().mapToDouble(one -> one.error(parameter)).toArray();
      boolean fixed = !space.varies(parameter);
      double sigma = fixed ? 0 : Math.sqrt(covariance.getEntry(i, i));
      double halfWidth = simulated && !fixed ? halfWidth(errors) : 0;
      parameters.put(
          parameter,
          new Estimate(
              fit.get(parameter),
              sigma,
              halfWidth > 0 ? halfWidth : sigma,
              simulated ? StatUtils.mean(errors) : Double.NaN,
              fixed));
    }
    int[] main = ClusterParameters.MAIN.stream().mapToInt(order::indexOf).toArray();
    return new Estimates(parameters, covariance.getSubMatrix(main, main), method);
  }

  /** For people: the cluster's own parameters, and then the rest. */
  public List<Parameter> primaryFirst() {
    return parameters.keySet().stream()
        .sorted(Comparator.comparing(parameter -> !parameter.is(Parameter.Role.PRIMARY)))
        .toList();
  }

  /** The estimate of a parameter that the fit reports. */
  public Estimate get(Parameter parameter) {
    return Objects.requireNonNull(parameters.get(parameter), parameter::toString);
  }

  /** Realisations that stay on a bound have no scatter, yet the value is not exact. */
  private static RealMatrix scatter(
      SearchSpace space, List<Realised> realisations, Supplier<RealMatrix> curvature) {
    List<Parameter> order = space.reported();
    RealMatrix covariance =
        new Covariance(
                realisations.stream()
                    .map(one -> order.stream().mapToDouble(one::error).toArray())
                    .toArray(double[][]::new))
            .getCovarianceMatrix();
    int[] stuck =
        IntStream.range(0, order.size())
            .filter(i -> space.varies(order.get(i)) && covariance.getEntry(i, i) == 0)
            .toArray();
    if (stuck.length > 0) {
      RealMatrix fallback = curvature.get();
      Arrays.stream(stuck).forEach(i -> covariance.setEntry(i, i, fallback.getEntry(i, i)));
    }
    return covariance;
  }

  /**
   * The size of error that 68.3% of realisations stay within. Errors that hang on a few giants have
   * heavy tails, and one standard deviation then holds more than that.
   */
  private static double halfWidth(double[] errors) {
    return StatUtils.percentile(Arrays.stream(errors).map(Math::abs).toArray(), 68.27);
  }
}
