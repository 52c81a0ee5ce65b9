package org.coeval.inference;

import static org.coeval.model.ClusterParameters.AGE;
import static org.coeval.model.ClusterParameters.FEH;
import static org.coeval.model.ClusterParameters.OFFSET;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.coeval.inference.optimise.Ascent;
import org.coeval.inference.optimise.Peak;
import org.coeval.inference.start.StartingPoints;
import org.coeval.likelihood.Posteriors;
import org.coeval.model.term.Completeness;
import org.coeval.model.term.ErrorFloor;
import org.coeval.model.term.FieldStars;
import org.coeval.model.term.MassFunctionSlope;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.problem.SearchSpace;

/** The kinds of climb that refinement is made of, from the roughest to the last. Immutable. */
public final class Climber {
  /**
   * The error added to each band, in mag, for a start far from any peak: as in the genetic search.
   */
  private static final double CAPTURE_BLUR = 0.08;

  /** Each later blur is about a third of the last, so that a climb stays in its basin. */
  private static final double SCOUTING_BLUR = 0.025;

  private static final List<Double> APPROACH_BLURS = List.of(0.008, 0.003);

  /** The scatter in mag that the whole model starts to settle with, in place of a blur. */
  private static final double OPENING_SCATTER = 0.015;

  /** Scouts also fit the star counts, which would otherwise favour a wrong shape, as in M3. */
  private static final Set<Parameter> COUNTS =
      Set.of(FieldStars.FRACTION, MassFunctionSlope.SLOPE, Completeness.AT_LIMIT);

  /** What a rough climb may leave ungained in log-posterior: under a standard deviation. */
  static final double ROUGH_TOLERANCE = 0.2;

  /** What is left to gain at the end: a fifteenth of a standard deviation. */
  private static final double TOLERANCE = 0.002;

  /**
   * Rough peaks further than this below the best are not followed. This and the next two were
   * chosen on the four globular clusters of docs/accuracy.md.
   */
  private static final double LARGEST_DEFICIT = 25;

  /** The same where the stars count for less. */
  private static final double LARGEST_TEMPERED_DEFICIT = 8;

  /** Scouts rank real clusters' peaks less surely, and are allowed this many times as much. */
  public static final double SCOUTS_ALLOWANCE = 4;

  /** From this many stars on, a climb begins on one in {@link #THINNING}: 4,000 place the peak. */
  private static final int MANY_STARS = 40_000;

  private static final int THINNING = 10;

  /** A limit on the work: the peaks that go on to the next round. */
  private static final int MOST_FOLLOWED = 3;

  /** Peaks nearer than these are one: a fraction of the age, dex in [Fe/H], and mag of offset. */
  private static final double SAME_AGE = 0.05;

  private static final double SAME_FEH = 0.15;
  private static final double SAME_OFFSET = 0.1;

  private final Posteriors posteriors;

  public Climber(Posteriors posteriors) {
    this.posteriors = posteriors;
  }

  /** To the nearest peak of the whole model on all the stars. */
  public Peak climb(Parameters start) {
    Parameters near = posteriors.problem().space().settle(start);
    if (posteriors.problem().stars().size() >= MANY_STARS && !posteriors.isBinned()) {
      near =
          Ascent.climb(posteriors.thinnedBy(THINNING), any -> true, near, ROUGH_TOLERANCE)
              .parameters();
    }
    return Ascent.climb(posteriors.binned(), any -> true, near, TOLERANCE);
  }

  /** The first scouts: from the genetic search's best agents, and from the stars' own ridge. */
  public List<Supplier<Peak>> firstScouts(List<Parameters> starts) {
    return each(
        Stream.concat(starts.stream(), StartingPoints.onRidge(posteriors).stream())
            .distinct()
            .toList(),
        this::scoutFromAfar);
  }

  /** {@link #scout}, after a climb under a blur that is wide enough to draw in a poor start. */
  public Peak scoutFromAfar(Parameters start) {
    return scout(capture(start).parameters());
  }

  /** The four main parameters and the field, under a blur that draws in a poor start. */
  Peak capture(Parameters start) {
    Predicate<Parameter> moves = p -> p.is(Parameter.Role.PRIMARY) || p == FieldStars.FRACTION;
    return Ascent.climb(posteriors.blurred(CAPTURE_BLUR), moves, start, ROUGH_TOLERANCE);
  }

  /** The four main parameters and the star counts, for single stars under a blur. */
  public Peak scout(Parameters start) {
    return scout(start, any -> false);
  }

  private Peak scout(Parameters start, Predicate<Parameter> others) {
    Predicate<Parameter> moves = others.or(p -> p.is(Parameter.Role.PRIMARY) || COUNTS.contains(p));
    return Ascent.climb(posteriors.blurred(SCOUTING_BLUR), moves, start, ROUGH_TOLERANCE);
  }

  /** The same with the sequence's width, without which a wide one favours the widest isochrone. */
  Peak scoutWithWidth(Parameters start) {
    return scout(start, Climber::widens);
  }

  /** With the sequence's width put back to where a search starts. */
  Parameters narrowed(Parameters wide) {
    SearchSpace space = posteriors.problem().space();
    Parameters narrow = wide;
    for (Parameter parameter : space.free()) {
      if (widens(parameter)) {
        narrow = narrow.with(parameter, space.start().get(parameter));
      }
    }
    return narrow;
  }

  /** Whether it is a standard deviation from star to star, as of uneven dust. */
  private static boolean widens(Parameter parameter) {
    return parameter.transform().isRoot() && !parameter.is(Parameter.Role.MODEL_ERROR);
  }

  /** Most of the nuisance parameters too, as the blur is taken away. */
  public Peak approach(Parameters start) {
    Peak wide =
        Ascent.climb(
            posteriors.blurred(APPROACH_BLURS.get(0)), any -> true, start, ROUGH_TOLERANCE);
    return Ascent.climb(
        posteriors.blurred(APPROACH_BLURS.get(1)), any -> true, wide.parameters(), ROUGH_TOLERANCE);
  }

  /** From a scout's peak to that of the whole model, but for the isochrones' errors. */
  Peak settle(Parameters start) {
    return roughClimb(
        withOpeningScatter(start).orElseGet(() -> approach(start).parameters()), any -> true);
  }

  /** For a start beside a peak, to which a free age would slide straight back. */
  Peak settleWithAgeHeldFirst(Parameters start) {
    Peak atAge = roughClimb(withOpeningScatter(start).orElse(start), p -> p != AGE);
    return roughClimb(atAge.parameters(), any -> true);
  }

  /** The same for a start beside a peak of the whole model, with the isochrones' errors. */
  Peak approachWithAgeHeldFirst(Parameters start) {
    Peak atAge = Ascent.climb(posteriors.binned(), p -> p != AGE, start, ROUGH_TOLERANCE);
    return Ascent.climb(posteriors.binned(), any -> true, atAge.parameters(), ROUGH_TOLERANCE);
  }

  /** Empty if the model fits no scatter. */
  private Optional<Parameters> withOpeningScatter(Parameters start) {
    SearchSpace space = posteriors.problem().space();
    return space.bounds().containsKey(ErrorFloor.SIGMA)
        ? Optional.of(space.settle(start.with(ErrorFloor.SIGMA, OPENING_SCATTER)))
        : Optional.empty();
  }

  private Peak roughClimb(Parameters start, Predicate<Parameter> moves) {
    return Ascent.climb(
        posteriors.light(),
        moves.and(p -> !p.is(Parameter.Role.MODEL_ERROR)),
        start,
        ROUGH_TOLERANCE);
  }

  /** How far below the best a rough peak may lie, and still be followed. */
  public double largestDeficit() {
    return posteriors.problem().assumptions().model().isTempered()
        ? LARGEST_TEMPERED_DEFICIT
        : LARGEST_DEFICIT;
  }

  /** The same for a scout's peak. */
  double scoutsAllowance() {
    return SCOUTS_ALLOWANCE * largestDeficit();
  }

  public static List<Supplier<Peak>> each(
      List<Parameters> starts, Function<Parameters, Peak> step) {
    return starts.stream().<Supplier<Peak>>map(start -> () -> step.apply(start)).toList();
  }

  /** The distinct peaks that are less than {@code allowance} below the highest, best first. */
  public static List<Parameters> shortlist(List<Peak> rough, double allowance) {
    return shortlist(rough, allowance, MOST_FOLLOWED, Climber::alike);
  }

  /** The same for at most {@code most} of them, and another test of which are the same. */
  static List<Parameters> shortlist(
      List<Peak> rough, double allowance, int most, BiPredicate<Parameters, Parameters> same) {
    List<Peak> ranked = rough.stream().sorted(Peak.HIGHEST_FIRST).toList();
    List<Parameters> chosen = new ArrayList<>();
    for (Peak peak : ranked) {
      if (chosen.size() < most
          && peak.logPosterior() > ranked.get(0).logPosterior() - allowance
          && chosen.stream().noneMatch(other -> same.test(other, peak.parameters()))) {
        chosen.add(peak.parameters());
      }
    }
    return chosen;
  }

  public static boolean alike(Parameters one, Parameters other) {
    return Math.abs(one.get(AGE) / other.get(AGE) - 1) < SAME_AGE
        && Math.abs(one.get(FEH) - other.get(FEH)) < SAME_FEH
        && Math.abs(one.get(OFFSET) - other.get(OFFSET)) < SAME_OFFSET;
  }
}
