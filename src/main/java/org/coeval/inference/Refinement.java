package org.coeval.inference;

import static org.coeval.model.ClusterParameters.AGE;
import static org.coeval.model.ClusterParameters.FEH;
import static org.coeval.model.ClusterParameters.OFFSET;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.coeval.inference.optimise.Ascent;
import org.coeval.inference.optimise.Peak;
import org.coeval.inference.start.StartingPoints;
import org.coeval.likelihood.Posteriors;
import org.coeval.model.Problem;
import org.coeval.model.term.Completeness;
import org.coeval.model.term.FieldStars;
import org.coeval.model.term.MassFunctionSlope;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.jspecify.annotations.Nullable;

/**
 * Takes the genetic search's best agents to the top, in rounds. It leaves the work to its caller,
 * who runs a round's {@link #tasks} in any order and hands back their peaks.
 */
public final class Refinement {
  /**
   * The error added to each band, in mag, for a start far from any peak: as in the genetic search.
   */
  private static final double CAPTURE_BLUR = 0.08;

  /** Each later blur is about a third of the last, so that a climb stays in its basin. */
  private static final double SCOUTING_BLUR = 0.025;

  private static final List<Double> APPROACH_BLURS = List.of(0.008, 0.003);

  /** Scouts also fit the star counts, which would otherwise favour a wrong shape, as in M3. */
  private static final Set<Parameter> COUNTS =
      Set.of(FieldStars.FRACTION, MassFunctionSlope.SLOPE, Completeness.AT_LIMIT);

  /** What a rough climb may leave ungained in log-posterior: under a standard deviation. */
  private static final double ROUGH_TOLERANCE = 0.2;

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
  private static final double SCOUTS_ALLOWANCE = 4;

  /** From this many stars on, a climb begins on one in {@link #THINNING}: 4,000 place the peak. */
  private static final int MANY_STARS = 40_000;

  private static final int THINNING = 10;

  /** Limits on the work: the peaks that go on to the next round, and the rounds of restarts. */
  private static final int MOST_FOLLOWED = 3;

  private static final int MOST_RESTARTS = 3;

  /** Peaks nearer than these are one: a fraction of the age, dex in [Fe/H], and mag of offset. */
  private static final double SAME_AGE = 0.05;

  private static final double SAME_FEH = 0.15;
  private static final double SAME_OFFSET = 0.1;

  private final Posteriors posteriors;
  private final Problem problem;
  private final List<Peak> scouted = new ArrayList<>();
  private Round round = Round.SCOUT;
  private List<Supplier<Peak>> tasks;
  private List<Peak> peaks = List.of();
  private @Nullable Peak restartedFrom;
  private int restarts;

  private enum Round {
    /** The four main parameters and the star counts, on the rough posterior. */
    SCOUT,
    /** Most of the nuisance parameters too. */
    APPROACH,
    /** The whole model on all the stars. */
    CLIMB,
    /** The same from between peaks that nearly tie, where a higher one may lie. */
    BETWEEN,
    OVER
  }

  /** Prepares the first round. */
  public Refinement(Posteriors posteriors, List<Parameters> starts) {
    this.posteriors = posteriors;
    problem = posteriors.problem();
    tasks =
        each(
            Stream.concat(starts.stream(), StartingPoints.onRidge(posteriors).stream())
                .distinct()
                .toList(),
            this::scoutFromAfar);
  }

  /** To the nearest peak of the whole model on all the stars. */
  public static Peak climb(Posteriors posteriors, Parameters start) {
    Problem problem = posteriors.problem();
    Parameters near = problem.space().settle(start);
    if (problem.stars().size() >= MANY_STARS) {
      near =
          Ascent.climb(posteriors.thinnedBy(THINNING), any -> true, near, ROUGH_TOLERANCE)
              .parameters();
    }
    return Ascent.climb(posteriors.whole(), any -> true, near, TOLERANCE);
  }

  public boolean isOver() {
    return round == Round.OVER;
  }

  /** This round's work. The tasks share nothing that changes. */
  public List<Supplier<Peak>> tasks() {
    return tasks;
  }

  /** Takes the peaks of {@link #tasks}, in their order, and prepares the next round. */
  public void advance(List<Peak> found) {
    peaks = round == Round.BETWEEN ? Stream.concat(peaks.stream(), found.stream()).toList() : found;
    switch (round) {
      case SCOUT -> afterScouting(found);
      case APPROACH -> {
        tasks = each(shortlist(found, largestDeficit()), start -> climb(posteriors, start));
        round = Round.CLIMB;
      }
      case CLIMB -> {
        List<Parameters> rivals = shortlist(found, Peak.NEARLY_TIED);
        tasks = each(StartingPoints.between(problem, rivals), start -> climb(posteriors, start));
        round = tasks.isEmpty() ? Round.OVER : Round.BETWEEN;
      }
      case BETWEEN, OVER -> round = Round.OVER;
    }
  }

  /** Once it is over, the peaks of the whole model. */
  public List<Peak> peaks() {
    return peaks;
  }

  /** The highest peak so far, once a round has ended. */
  public Parameters best() {
    return Collections.min(
            round == Round.SCOUT || round == Round.APPROACH ? scouted : peaks, Peak.HIGHEST_FIRST)
        .parameters();
  }

  /** Restarts from the best peak so far, for as long as that finds a better one elsewhere. */
  private void afterScouting(List<Peak> found) {
    scouted.addAll(found);
    Peak best = Collections.min(scouted, Peak.HIGHEST_FIRST);
    if (restarts < MOST_RESTARTS
        && (restartedFrom == null || !alike(restartedFrom.parameters(), best.parameters()))) {
      restarts++;
      restartedFrom = best;
      // The wide blur would lead a step in metallicity straight back to the peak that it left.
      tasks =
          new ArrayList<>(
              each(StartingPoints.inMetallicity(problem, best.parameters()), this::scout));
      tasks.addAll(each(StartingPoints.inAge(problem, best.parameters()), this::scoutFromAfar));
    } else {
      tasks = each(shortlist(scouted, SCOUTS_ALLOWANCE * largestDeficit()), this::approach);
      round = Round.APPROACH;
    }
  }

  private static List<Supplier<Peak>> each(
      List<Parameters> starts, Function<Parameters, Peak> step) {
    return starts.stream().<Supplier<Peak>>map(start -> () -> step.apply(start)).toList();
  }

  private Peak scoutFromAfar(Parameters start) {
    Predicate<Parameter> moves = p -> p.is(Parameter.Role.PRIMARY) || p == FieldStars.FRACTION;
    return scout(
        Ascent.climb(posteriors.blurred(CAPTURE_BLUR), moves, start, ROUGH_TOLERANCE).parameters());
  }

  private Peak scout(Parameters start) {
    Predicate<Parameter> moves = p -> p.is(Parameter.Role.PRIMARY) || COUNTS.contains(p);
    return Ascent.climb(posteriors.blurred(SCOUTING_BLUR), moves, start, ROUGH_TOLERANCE);
  }

  private Peak approach(Parameters start) {
    Peak wide =
        Ascent.climb(
            posteriors.blurred(APPROACH_BLURS.get(0)), any -> true, start, ROUGH_TOLERANCE);
    return Ascent.climb(
        posteriors.blurred(APPROACH_BLURS.get(1)), any -> true, wide.parameters(), ROUGH_TOLERANCE);
  }

  private double largestDeficit() {
    return problem.assumptions().model().isTempered() ? LARGEST_TEMPERED_DEFICIT : LARGEST_DEFICIT;
  }

  /** The distinct peaks that are less than {@code allowance} below the highest, best first. */
  private static List<Parameters> shortlist(List<Peak> rough, double allowance) {
    List<Peak> ranked = rough.stream().sorted(Peak.HIGHEST_FIRST).toList();
    List<Parameters> chosen = new ArrayList<>();
    for (Peak peak : ranked) {
      if (chosen.size() < MOST_FOLLOWED
          && peak.logPosterior() > ranked.get(0).logPosterior() - allowance
          && chosen.stream().noneMatch(other -> alike(other, peak.parameters()))) {
        chosen.add(peak.parameters());
      }
    }
    return chosen;
  }

  private static boolean alike(Parameters one, Parameters other) {
    return Math.abs(one.get(AGE) / other.get(AGE) - 1) < SAME_AGE
        && Math.abs(one.get(FEH) - other.get(FEH)) < SAME_FEH
        && Math.abs(one.get(OFFSET) - other.get(OFFSET)) < SAME_OFFSET;
  }
}
