package org.coeval.inference.errors;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.coeval.inference.ErrorBars;
import org.coeval.inference.Marginal;
import org.coeval.inference.SampledPosterior;
import org.coeval.inference.Solution;
import org.coeval.inference.optimise.Peak;
import org.coeval.likelihood.Posterior;
import org.coeval.model.ClusterParameters;
import org.coeval.model.term.Binaries;
import org.coeval.model.term.DifferentialReddening;
import org.coeval.model.term.ErrorFloor;
import org.coeval.model.term.FieldStars;
import org.coeval.model.term.MassFunctionSlope;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.problem.Problem;
import org.coeval.problem.SearchSpace;

/**
 * Parameters with their errors. This is the one policy for error bars, of real catalogues and of
 * the simulated ones that test them.
 *
 * @param covariance of {@link ClusterParameters#MAIN}, in that order
 */
public record Estimates(
    Map<Parameter, Estimate> parameters, RealMatrix covariance, ErrorBars errorBars) {
  private static final Set<Parameter> TELLING_NUISANCES =
      Set.of(
          Binaries.FRACTION,
          FieldStars.FRACTION,
          ErrorFloor.SIGMA,
          DifferentialReddening.SIGMA,
          MassFunctionSlope.SLOPE);

  /** Whether it says something of the cluster, and so belongs in a summary. */
  public static boolean describesCluster(Parameter parameter) {
    return parameter.is(Parameter.Role.PRIMARY) || TELLING_NUISANCES.contains(parameter);
  }

  /** As {@code wanted}, as far as the solution and its realisations allow. */
  public static Estimates of(
      Problem problem, Solution solution, List<Realised> realisations, ErrorBars wanted) {
    return of(
        problem.space(),
        solution,
        realisations,
        wanted,
        () -> Solution.curvature(Posterior.of(problem), solution.best().parameters()));
  }

  /** The same for a catalogue that is gone, from the sigmas that its solution has kept. */
  public static Estimates of(
      SearchSpace space, Solution solution, List<Realised> realisations, ErrorBars wanted) {
    double[] variances =
        space.reported().stream()
            .mapToDouble(p -> solution.sigmas().getOrDefault(p, 0.0))
            .map(sigma -> sigma * sigma)
            .toArray();
    return of(
        space,
        solution,
        realisations,
        wanted,
        () -> MatrixUtils.createRealDiagonalMatrix(variances));
  }

  /** A peak, with the scatter of its realisations or, failing those, the curvature. */
  public static Estimates of(Problem problem, Parameters peak, List<Realised> realisations) {
    return of(
        problem,
        new Solution(List.of(new Peak(peak, 0, 0, 0)), 0, Map.of(), List.of()),
        realisations,
        ErrorBars.REALISATIONS);
  }

  private static Estimates of(
      SearchSpace space,
      Solution solution,
      List<Realised> realisations,
      ErrorBars wanted,
      Supplier<RealMatrix> curvature) {
    List<Parameter> order = space.reported();
    Parameters peak = solution.best().parameters();
    Map<Parameter, Estimate> parameters = new LinkedHashMap<>();
    if (solution.samples().isPresent()) {
      SampledPosterior samples = solution.samples().get();
      for (Parameter parameter : order) {
        Marginal marginal = samples.marginals().get(parameter);
        double bias = bias(realisations, parameter);
        parameters.put(
            parameter,
            marginal == null
                ? Estimate.atPeak(peak.get(parameter), 0, 0, bias, true)
                : Estimate.of(marginal, peak.get(parameter), bias));
      }
      return new Estimates(parameters, samples.covariance(), ErrorBars.POSTERIOR);
    }
    boolean simulated = wanted.given(realisations.size()) == ErrorBars.REALISATIONS;
    RealMatrix covariance = simulated ? scatter(space, realisations, curvature) : curvature.get();
    for (int i = 0; i < order.size(); i++) {
      Parameter parameter = order.get(i);
      boolean fixed = !space.varies(parameter);
      double sigma = fixed ? 0 : Math.sqrt(covariance.getEntry(i, i));
      double halfWidth = simulated && !fixed ? halfWidth(errors(realisations, parameter)) : 0;
      parameters.put(
          parameter,
          Estimate.atPeak(
              peak.get(parameter),
              sigma,
              halfWidth > 0 ? halfWidth : sigma,
              bias(realisations, parameter),
              fixed));
    }
    int[] main = ClusterParameters.MAIN.stream().mapToInt(order::indexOf).toArray();
    return new Estimates(
        parameters,
        covariance.getSubMatrix(main, main),
        simulated ? ErrorBars.REALISATIONS : ErrorBars.CURVATURE);
  }

  /** The values that are quoted. */
  public Parameters values() {
    Parameters values = Parameters.NEUTRAL;
    for (Map.Entry<Parameter, Estimate> entry : parameters.entrySet()) {
      values = values.with(entry.getKey(), entry.getValue().value());
    }
    return values;
  }

  /** For people: the cluster's own parameters, and then the rest. */
  public List<Parameter> primaryFirst() {
    return parameters.keySet().stream()
        .sorted(Comparator.comparing(parameter -> !parameter.is(Parameter.Role.PRIMARY)))
        .toList();
  }

  /** The same, without those that are fixed. */
  public List<Parameter> varied() {
    return primaryFirst().stream().filter(parameter -> !get(parameter).fixed()).toList();
  }

  /** The estimate of a parameter that the fit reports. */
  public Estimate get(Parameter parameter) {
    return Objects.requireNonNull(parameters.get(parameter), parameter::toString);
  }

  private static double[] errors(List<Realised> realisations, Parameter parameter) {
    return realisations.stream().mapToDouble(one -> one.error(parameter)).toArray();
  }

  private static double bias(List<Realised> realisations, Parameter parameter) {
    return realisations.size() < ErrorBars.LEAST_REALISATIONS
        ? Double.NaN
        : StatUtils.mean(errors(realisations, parameter));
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
