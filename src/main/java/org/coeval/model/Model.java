package org.coeval.model;

import java.util.List;
import java.util.stream.Stream;
import org.coeval.input.Choices;
import org.coeval.model.term.AgeScale;
import org.coeval.model.term.Binaries;
import org.coeval.model.term.Completeness;
import org.coeval.model.term.DifferentialReddening;
import org.coeval.model.term.ErrorFloor;
import org.coeval.model.term.FieldStars;
import org.coeval.model.term.FittedErrors;
import org.coeval.model.term.IsochroneCorrection;
import org.coeval.model.term.MassFunctionSlope;
import org.coeval.model.term.MeanErrorSmoothing;
import org.coeval.model.term.WideErrors;
import org.coeval.model.term.ZeroPoint;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.photometry.Window;

/**
 * How much of a real cluster a fit allows for.
 *
 * @param summary what it allows for, in words
 * @param mostStarsTrusted against the priors, the stars together count for no more than this many
 */
public record Model(String name, String summary, List<Term> terms, double mostStarsTrusted) {
  /** Hernandez and Valls-Gabaud 2008. */
  public static final Model PAPER =
      new Model(
          "paper",
          "single stars on an exact isochrone",
          List.of(new FittedErrors(), new MeanErrorSmoothing()),
          Double.POSITIVE_INFINITY);

  public static final Model RIGID =
      new Model(
          "rigid",
          "an exact isochrone, with binaries, field stars, uneven dust and unquoted errors",
          List.of(
              new Binaries(),
              new FieldStars(),
              new ErrorFloor(),
              new WideErrors(),
              new DifferentialReddening(),
              new MassFunctionSlope(),
              new Completeness(),
              new FittedErrors()),
          Double.POSITIVE_INFINITY);

  /**
   * Isochrones are also wrong in detail finer than any knots, and thousands of stars would read an
   * age from that detail. The 300 was chosen on the four globular clusters of docs/accuracy.md.
   */
  public static final Model FLEXIBLE =
      new Model(
          "flexible",
          "binaries, field stars, uneven dust, unquoted errors, and error in the isochrones",
          RIGID.with(new AgeScale(), new ZeroPoint(), new IsochroneCorrection()).terms,
          300);

  /** Each has all the parameters of the one before. */
  public static final List<Model> ALL = List.of(PAPER, RIGID, FLEXIBLE);

  /** Those of any model, in the order in which results list them. */
  public static final List<Parameter> ALL_PARAMETERS = FLEXIBLE.parameters();

  public static Model named(String name) {
    return Choices.named("model", name, ALL);
  }

  public static Parameter parameterNamed(String name) {
    return Choices.named("parameter", name, ALL_PARAMETERS);
  }

  /** The same with more terms. */
  public Model with(Term... more) {
    return new Model(
        name, summary, Stream.concat(terms.stream(), Stream.of(more)).toList(), mostStarsTrusted);
  }

  /** The cluster's own, and then those of each term. Not every catalogue needs them all. */
  public List<Parameter> parameters() {
    return Stream.concat(
            ClusterParameters.ALL.stream(),
            terms.stream().flatMap(term -> term.parameters().stream()))
        .toList();
  }

  public boolean has(Parameter parameter) {
    return parameters().contains(parameter);
  }

  /** Whether it allows for error in the isochrones themselves. */
  public boolean correctsIsochrones() {
    return parameters().stream().anyMatch(parameter -> parameter.is(Parameter.Role.MODEL_ERROR));
  }

  /** Whether many stars count for fewer. */
  public boolean isTempered() {
    return Double.isFinite(mostStarsTrusted);
  }

  /** What the log-likelihood of this many possible members is multiplied by. */
  public double weight(double stars) {
    return Math.min(1, mostStarsTrusted / stars);
  }

  public Cluster cluster(Population population, Window window, Parameters values) {
    Cluster.Builder cluster = new Cluster.Builder(population, window);
    for (Term term : terms) {
      term.shape(values, cluster);
    }
    return cluster.build(values, fractions(values));
  }

  public Fractions fractions(Parameters values) {
    Fractions fractions = Fractions.NONE;
    for (Term term : terms) {
      fractions = term.mix(values, fractions);
    }
    return fractions;
  }

  @Override
  public String toString() {
    return name;
  }
}
