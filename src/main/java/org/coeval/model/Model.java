package org.coeval.model;

import static org.coeval.model.ClusterParameters.AGE;
import static org.coeval.model.ClusterParameters.EXCESS;
import static org.coeval.model.ClusterParameters.FEH;
import static org.coeval.model.ClusterParameters.OFFSET;

import java.util.List;
import java.util.stream.Stream;
import org.coeval.input.Choices;
import org.coeval.model.term.AgeScale;
import org.coeval.model.term.Binaries;
import org.coeval.model.term.Completeness;
import org.coeval.model.term.DerivedQuantities;
import org.coeval.model.term.DifferentialReddening;
import org.coeval.model.term.ErrorFloor;
import org.coeval.model.term.FieldStars;
import org.coeval.model.term.FittedErrors;
import org.coeval.model.term.HeliumBurning;
import org.coeval.model.term.IsochroneCorrection;
import org.coeval.model.term.IsochroneScatter;
import org.coeval.model.term.MassFunctionSlope;
import org.coeval.model.term.MeanErrorSmoothing;
import org.coeval.model.term.MembershipCalibration;
import org.coeval.model.term.WeakPriors;
import org.coeval.model.term.WideErrors;
import org.coeval.model.term.ZeroPoint;
import org.coeval.parameter.Gradient;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.photometry.Window;

/**
 * How much of a real cluster a fit allows for.
 *
 * @param summary what it allows for, in words
 * @param mostStarsTrusted against the priors, the stars together count for no more than this many
 */
public record Model(
    String name, String summary, List<Term> terms, double mostStarsTrusted, Resolution resolution) {
  /** Hernandez and Valls-Gabaud 2008. */
  private static final Model FIRST_PAPER =
      new Model(
          "paper",
          "single stars on an exact isochrone",
          List.of(new FittedErrors(), new MeanErrorSmoothing()),
          Double.POSITIVE_INFINITY,
          Resolution.ORIGINAL);

  private static final Model FIRST_RIGID =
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
          Double.POSITIVE_INFINITY,
          Resolution.ORIGINAL);

  /**
   * Isochrones are also wrong in detail finer than any knots, and thousands of stars would read an
   * age from that detail. Chosen on the four globular clusters of docs/accuracy.md.
   */
  private static final double MOST_STARS_TRUSTED = 300;

  /** The models of release 1.0.0, which its runs resume under. They must not change. */
  public static final List<Model> FIRST_EDITION =
      List.of(
          FIRST_PAPER,
          FIRST_RIGID,
          flexible(
              Resolution.ORIGINAL, new AgeScale(), new ZeroPoint(), new IsochroneCorrection()));

  public static final Model PAPER = FIRST_PAPER.with(new DerivedQuantities());
  public static final Model RIGID =
      new Model(
          "rigid",
          FIRST_RIGID.summary,
          FIRST_RIGID.with(new DerivedQuantities()).terms,
          FIRST_RIGID.mostStarsTrusted,
          Resolution.FINE);

  /** Chosen on the open clusters of docs/accuracy.md: the age scale's error is then 18%. */
  private static final double YOUNG_AGE_ERROR = 4;

  /** Chosen on the same. With all of it, a shift of cool dwarfs mimics the pre-main sequence. */
  private static final double YOUNG_DWARF_SHIFT = 0.2;

  /** Edition 2's. A later edition's terms go at the end, as their columns do in the tables. */
  public static final Model FLEXIBLE =
      flexible(
          Resolution.COARSE,
          new AgeScale(YOUNG_AGE_ERROR),
          new ZeroPoint(),
          new IsochroneCorrection(YOUNG_DWARF_SHIFT),
          new DerivedQuantities(),
          new HeliumBurning(),
          new IsochroneScatter(),
          new MembershipCalibration(),
          new WeakPriors());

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
        name,
        summary,
        Stream.concat(terms.stream(), Stream.of(more)).toList(),
        mostStarsTrusted,
        resolution);
  }

  /** The same with helium-burning stars, or only as far as the tip of the giant branch. */
  public Model withHeliumBurning(boolean wanted) {
    if (has(HeliumBurning.WEIGHT) == wanted) {
      return this;
    }
    return wanted
        ? with(new HeliumBurning())
        : new Model(
            name,
            summary,
            terms.stream().filter(term -> !(term instanceof HeliumBurning)).toList(),
            mostStarsTrusted,
            resolution);
  }

  /** The cluster's own, and then those of each term. Not every catalogue needs them all. */
  public List<Parameter> parameters() {
    return Stream.concat(
            ClusterParameters.LEADING.stream(),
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
    return cluster(population, window, values, 1);
  }

  /** The same on one of the isochrone's points in {@code stride}, which is 1, 2 or 4. */
  public Cluster cluster(Population population, Window window, Parameters values, int stride) {
    return shaped(population, window, values).build(values, fractions(values), stride);
  }

  /**
   * Carries the slope of a function from the cluster back to the parameters: first to the paper's
   * four, and then through each term.
   */
  public Gradient differentiate(Parameters values, Sensitivity sensitivity) {
    Gradient gradient = new Gradient();
    gradient.add(AGE, sensitivity.toLogAge() / values.get(AGE));
    gradient.add(FEH, sensitivity.toMetallicity());
    gradient.add(OFFSET, sensitivity.toDimming());
    gradient.add(EXCESS, sensitivity.toExcess());
    terms.forEach(term -> term.differentiate(values, sensitivity, gradient));
    return gradient;
  }

  /** What the cluster's age is multiplied by, to give that of its isochrone. */
  public double ageFactor(Parameters values) {
    double factor = 1;
    for (Term term : terms) {
      factor *= term.ageFactor(values);
    }
    return factor;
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

  private Cluster.Builder shaped(Population population, Window window, Parameters values) {
    Cluster.Builder cluster =
        new Cluster.Builder(population, window, ageFactor(values), resolution.exponentials());
    for (Term term : terms) {
      term.shape(values, cluster);
    }
    return cluster;
  }

  private static Model flexible(Resolution resolution, Term... more) {
    return new Model(
        "flexible",
        "binaries, field stars, uneven dust, unquoted errors, and error in the isochrones",
        FIRST_RIGID.with(more).terms,
        MOST_STARS_TRUSTED,
        resolution);
  }
}
