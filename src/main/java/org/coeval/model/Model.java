package org.coeval.model;

import static org.coeval.model.ClusterParameters.AGE;
import static org.coeval.model.ClusterParameters.EXCESS;
import static org.coeval.model.ClusterParameters.FEH;
import static org.coeval.model.ClusterParameters.OFFSET;

import java.util.List;
import java.util.stream.Stream;
import org.coeval.model.term.CountingNoise;
import org.coeval.model.term.FieldStars;
import org.coeval.model.term.HeliumBurning;
import org.coeval.parameter.Gradient;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.photometry.Window;

/**
 * How much of a real cluster a fit allows for.
 *
 * @param summary what it allows for, in words
 * @param usesAstrometry whether parallaxes and proper motions count, or the diagram alone
 * @param mostStarsTrusted against the priors, the stars together count for no more than this many
 */
public record Model(
    String name,
    String summary,
    List<Term> terms,
    boolean usesAstrometry,
    double mostStarsTrusted,
    Resolution resolution) {

  /** The same with more terms. */
  public Model with(Term... more) {
    return withTerms(Stream.concat(terms.stream(), Stream.of(more)));
  }

  public Model with(Resolution other) {
    return new Model(name, summary, terms, usesAstrometry, mostStarsTrusted, other);
  }

  /** With this in place of the term that has the same parameters. */
  public Model replacing(Term other) {
    if (terms.stream().noneMatch(term -> term.parameters().equals(other.parameters()))) {
      throw new IllegalArgumentException("no term of " + name + " has " + other.parameters());
    }
    return withTerms(
        terms.stream().map(term -> term.parameters().equals(other.parameters()) ? other : term));
  }

  /** The same with helium-burning stars, or only as far as the tip of the giant branch. */
  public Model withHeliumBurning(boolean wanted) {
    if (hasHeliumBurning() == wanted) {
      return this;
    }
    return wanted
        ? with(new HeliumBurning())
        : withTerms(terms.stream().filter(term -> !(term instanceof HeliumBurning)));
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

  /** Whether it allows for stars that are not members. */
  public boolean hasField() {
    return has(FieldStars.FRACTION);
  }

  public boolean hasHeliumBurning() {
    return has(HeliumBurning.WEIGHT);
  }

  /** Whether the error of the mass includes the chance in a sample of stars. */
  public boolean hasCountingNoise() {
    return terms.stream().anyMatch(CountingNoise.class::isInstance);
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

  Cluster.Builder shaped(Population population, Window window, Parameters values) {
    double metallicityShift = 0;
    for (Term term : terms) {
      metallicityShift += term.metallicityShift(values);
    }
    Cluster.Builder cluster =
        new Cluster.Builder(
            population, window, ageFactor(values), metallicityShift, resolution.exponentials());
    for (Term term : terms) {
      term.shape(values, cluster);
    }
    return cluster;
  }

  private Model withTerms(Stream<Term> others) {
    return new Model(name, summary, others.toList(), usesAstrometry, mostStarsTrusted, resolution);
  }
}
