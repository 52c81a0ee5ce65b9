package org.coeval.api;

import java.io.IOException;
import java.nio.file.Files;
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
import org.coeval.numeric.Interval;
import org.coeval.output.CaseResult;
import org.coeval.output.FitResult;
import org.coeval.parameter.Parameter;
import org.coeval.plan.Run;

/** A finished fit. Immutable. */
public final class Fit {
  private final Run run;
  private final String json;
  private final FitResult result;
  private final List<Warning> warnings;

  /** {@code troubles} are those that the result itself does not hold, such as a failure to draw. */
  Fit(Run run, List<Warning> troubles) throws IOException {
    json = Files.readString(run.json());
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
    return Objects.requireNonNull(parameters().get(known(parameter).toString()));
  }

  /**
   * Gives a parameter's 68% interval: from a posterior, its 16th and 84th percentiles.
   *
   * @param parameter one of {@link #parameters}
   * @return the interval, which need not be centred on the value
   * @throws BadInputException if the fit has no such parameter
   */
  public Range interval(String parameter) {
    Interval interval = result.estimates().get(known(parameter)).interval();
    return new Range(interval.low(), interval.high());
  }

  /**
   * Gives a parameter at the highest peak, which differs from its value where that is a median.
   *
   * @param parameter one of {@link #parameters}
   * @return its value there
   * @throws BadInputException if the fit has no such parameter
   */
  public double peak(String parameter) {
    return result.estimates().get(known(parameter)).peak();
  }

  /**
   * Gives a parameter's column of the posterior's draws. They have equal weights, and the same
   * index in two columns is the same draw.
   *
   * @param parameter one of {@link #parameters}
   * @return a new array, as long as the option {@code samples} says; empty without a posterior
   * @throws BadInputException if the fit has no such parameter
   */
  public double[] samples(String parameter) {
    Parameter column = known(parameter);
    return result.draws().stream().mapToDouble(draw -> draw.parameters().get(column)).toArray();
  }

  /**
   * {@return where the errors come from: {@code posterior}, {@code realisations} or {@code
   * curvature}}
   */
  public String errorBars() {
    return result.estimates().errorBars().toString();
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

  /** {@return those of {@link #warnings} that only say what was assumed} */
  public List<Warning> notes() {
    return Warning.all(result.warnings().stream().filter(warning -> warning.isNote()).toList());
  }

  /** {@return the text of {@code result.json}, which holds more than this class shows} */
  public String json() {
    return json;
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

  private Parameter known(String name) {
    return BadInputException.from(
        () -> Choices.named("parameter", name, result.estimates().primaryFirst()));
  }

  private static int axis(String name) {
    return ClusterParameters.MAIN.indexOf(
        BadInputException.from(
            () -> Choices.named("axis of the covariance", name, ClusterParameters.MAIN)));
  }
}
