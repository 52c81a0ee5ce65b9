package org.coeval.inference.errors;

import static org.coeval.inference.errors.Diagnostics.warn;
import static org.coeval.model.ClusterParameters.AGE;
import static org.coeval.model.ClusterParameters.AV;
import static org.coeval.model.ClusterParameters.MODULUS;

import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.coeval.inference.AlternativeModels;
import org.coeval.inference.Solution;
import org.coeval.inference.TwoAges;
import org.coeval.input.Warning;
import org.coeval.model.term.DifferentialReddening;
import org.coeval.model.term.ErrorFloor;
import org.coeval.model.term.FieldStars;
import org.coeval.model.term.SkewedDust;
import org.coeval.numeric.Interval;
import org.coeval.parameter.DisplayUnit;
import org.coeval.parameter.Parameters;
import org.coeval.problem.Problem;

/**
 * Whether the stars are one cluster at all. The thresholds were chosen on simulated fields, pairs
 * of populations and single clusters, and on the open clusters of docs/accuracy.md.
 */
record PopulationChecks(Problem problem, Solution solution, Estimates estimates) {
  /** In mag. A field's stars need a wider unquoted scatter than this, or are left to the field. */
  private static final double WIDEST_SEQUENCE = 0.06;

  /** In mag. Uneven dust beyond this can stand in for that scatter. */
  private static final double WIDEST_DUST = 0.3;

  /**
   * In Gyr and mag. Stars that share a parallax, and are younger and dustier than this, lie in a
   * cloud above the main sequence, from their spread in age, discs and dust. A field seldom does.
   */
  private static final double EMBEDDED_AGE = 0.012;

  private static final double EMBEDDED_AV = 0.5;

  private static final double MOST_FIELD = 0.5;

  /** A wide sequence is still one, if it beats a smooth cloud by more than this for each star. */
  private static final double LEAST_SEQUENCE_GAIN = 0.12;

  /** A second age must gain this much in log-posterior, and hold this fraction of the members. */
  private static final double LEAST_GAIN = 15;

  private static final double LEAST_FRACTION = 0.2;

  /** In dex. Rotation alone spreads a turn-off over less than this. */
  private static final double LEAST_SEPARATION = 0.3;

  /** With fewer members than this fraction, the isochrone may be following the field. */
  private static final double LEAST_MEMBERS = 0.25;

  /** Moduli: the Hyades, the nearest cluster, are at 3.4, and no dwarfs are resolved beyond 30. */
  private static final Interval PLAUSIBLE = new Interval(1, 30);

  Stream<Optional<Warning>> all() {
    Parameters fit = solution.best().parameters();
    double members = 1 - fit.get(FieldStars.FRACTION);
    Optional<Warning> noSequence = solution.alternatives().flatMap(this::noSequence);
    return Stream.of(
        noSequence.or(
            () ->
                solution
                    .alternatives()
                    .map(AlternativeModels::twoAges)
                    .flatMap(PopulationChecks::secondPopulation)),
        warn(
            members < LEAST_MEMBERS,
            "mostly-field",
            "The isochrone describes only %.0f%% of the stars, and may be following the field."
                + " Select members with --where, or give a --field-catalogue.",
            100 * (1 - estimates.values().get(FieldStars.FRACTION))),
        warn(
            !PLAUSIBLE.contains(fit.get(MODULUS)),
            "implausible-distance",
            "No cluster can be seen at a distance modulus of %.1f mag. Check with coeval inspect"
                + " that the columns are apparent magnitudes in the bands that they are taken for.",
            estimates.get(MODULUS).value()));
  }

  private Optional<Warning> noSequence(AlternativeModels alternatives) {
    Parameters fit = solution.best().parameters();
    boolean diffuse = isTooWide(fit) || fit.get(FieldStars.FRACTION) > MOST_FIELD;
    return warn(
        diffuse && alternatives.sequenceGain() < LEAST_SEQUENCE_GAIN,
        "no-sequence",
        "A smooth cloud describes these stars as well as any isochrone does, so they may be no"
            + " cluster, and the values then mean nothing. Check the selection of members.");
  }

  private boolean isTooWide(Parameters fit) {
    boolean scattered = fit.get(ErrorFloor.SIGMA) > WIDEST_SEQUENCE;
    if (!SkewedDust.isIn(problem.assumptions().model())) {
      return scattered;
    }
    boolean embedded =
        problem.parallax().isPresent() && fit.get(AGE) < EMBEDDED_AGE && fit.get(AV) > EMBEDDED_AV;
    return !embedded && (scattered || fit.get(DifferentialReddening.SIGMA) > WIDEST_DUST);
  }

  private static Optional<Warning> secondPopulation(TwoAges two) {
    return warn(
        two.gain() > LEAST_GAIN
            && Math.min(two.fraction(), 1 - two.fraction()) > LEAST_FRACTION
            && Math.abs(FastMath.log10(two.otherAge() / two.age())) > LEAST_SEPARATION,
        "second-population",
        "Two ages fit far better than one: %.0f%% of the members at %s, and %.0f%% at %s. The table"
            + " may hold two clusters, or many field stars. Select one with --where.",
        100 * (1 - two.fraction()),
        DisplayUnit.age(two.age()),
        100 * two.fraction(),
        DisplayUnit.age(two.otherAge()));
  }
}
