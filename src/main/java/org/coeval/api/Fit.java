package org.coeval.api;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.coeval.inference.errors.Summary;
import org.coeval.input.Choices;
import org.coeval.model.ClusterParameters;
import org.coeval.output.CaseResult;
import org.coeval.output.FitResult;
import org.coeval.parameter.Parameter;
import org.coeval.run.Run;

/** A finished fit. Immutable. */
public final class Fit {
  private final Run run;
  private final FitResult result;
  private final List<Warning> warnings;

  /** {@code troubles} are those that the result itself does not hold, such as a failure to draw. */
  Fit(Run run, List<Warning> troubles) {
    this.run = run;
    result = ((CaseResult.Single) run.cases().get(0)).fit();
    warnings = Stream.concat(Warning.all(result.warnings()).stream(), troubles.stream()).toList();
  }

  /** {@return every parameter of the model by name, the cluster's own first} */
  public Map<String, Estimate> parameters() {
    Map<String, Estimate> parameters = new LinkedHashMap<>();
    for (Parameter parameter : result.estimates().primaryFirst()) {
      Summary one = result.estimates().get(parameter);
      parameters.put(
          parameter.toString(), new Estimate(one.value(), one.sigma(), parameter.unit()));
    }
    return Collections.unmodifiableMap(parameters);
  }

  /**
   * Looks up one of {@link #parameters}.
   *
   * @param parameter such as {@code age}, {@code feh}, {@code modulus} or {@code ebv}
   * @return its value and error
   * @throws BadInputException if the fit has no such parameter
   */
  public Estimate get(String parameter) {
    Map<String, Estimate> all = parameters();
    return Objects.requireNonNull(
        all.get(BadInputException.from(() -> Choices.named("parameter", parameter, all.keySet()))));
  }

  /**
   * Gives an entry of the main parameters' covariance matrix.
   *
   * @param one {@code age}, {@code feh}, {@code offset} or {@code excess}
   * @param other another of those, or the same for its variance
   * @return the covariance, in the product of their units
   * @throws BadInputException if a name is not one of the four
   */
  public double covariance(String one, String other) {
    return result.estimates().covariance().getEntry(axis(one), axis(other));
  }

  /** {@return the natural logarithm of the likelihood at the peak, of densities per mag²} */
  public double logLikelihood() {
    return result.solution().best().logLikelihood();
  }

  /** {@return what to read before trusting the numbers} */
  public List<Warning> warnings() {
    return warnings;
  }

  /** {@return the text of {@code result.json}, which holds more than this class shows} */
  public String json() {
    return run.json();
  }

  /** {@return the run folder, with its tables} */
  public Path folder() {
    return run.folder();
  }

  /**
   * {@return the page with the figures; empty if the option {@code no-report} is set or drawing
   * failed}
   */
  public Optional<Path> report() {
    return run.report();
  }

  private static int axis(String name) {
    return ClusterParameters.MAIN.indexOf(
        BadInputException.from(
            () -> Choices.named("axis of the covariance", name, ClusterParameters.MAIN)));
  }
}
