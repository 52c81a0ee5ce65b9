package org.coeval.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.coeval.likelihood.Evaluation;
import org.coeval.likelihood.Model;
import org.coeval.likelihood.Posterior;
import org.coeval.likelihood.Problem;
import org.coeval.population.Parameter;
import org.coeval.population.Parameters;
import org.jspecify.annotations.Nullable;

/**
 * Takes the genetic search's best agents to the top, in rounds. It leaves the work to its caller,
 * who runs a round's {@link #tasks} in any order and hands back their peaks.
 */
public final class Refinement {
  /** The errors added to each band on the way in, in mag. */
  private static final double WIDE_BLUR = 0.08;

  private static final double SCOUTING_BLUR = 0.025;
  private static final List<Double> APPROACH_BLURS = List.of(0.008, 0.003);

  /**
   * Besides the main four, scouts fit the star counts, which would otherwise favour a wrong shape.
   */
  private static final Set<Parameter> COUNTS =
      Set.of(Parameter.FIELD, Parameter.IMF_SLOPE, Parameter.COMPLETENESS);

  private static final double ROUGH_TOLERANCE = 0.2;

  /** What is left to gain at the end: a fifteenth of a standard deviation. */
  private static final double TOLERANCE = 0.002;

  /** Rough peaks further than this below the best are not followed. */
  private static final double HOPELESS = 25;

  /** The same for the flexible model, whose stars count for less. */
  private static final double HOPELESS_FLEXIBLE = 8;

  /** Scouts rank real clusters' peaks less surely, and are allowed this many times as much. */
  private static final double SCOUTS_ALLOWANCE = 4;

  /** From this many stars on, the first steps of a climb are taken on a share of them. */
  private static final int MANY_STARS = 40_000;

  /** Peaks this near the highest are its rivals: the stars hardly choose between them. */
  private static final double NEARLY_TIED = 3;

  private static final int THINNING = 10;
  private static final int MOST_FOLLOWED = 3;
  private static final int MOST_HOPS = 3;

  private final Problem problem;
  private final List<Peak> scouted = new ArrayList<>();
  private Round round = Round.SCOUT;
  private List<Supplier<Peak>> tasks;
  private List<Peak> peaks = List.of();
  private @Nullable Peak hoppedFrom;
  private int hops;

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
  public Refinement(Problem problem, List<Parameters> starts) {
    this.problem = problem;
    tasks =
        each(
            Stream.concat(starts.stream(), Hops.onRidge(problem).stream()).distinct().toList(),
            this::scoutFromAfar);
  }

  /** To the nearest peak of the whole model on all the stars. */
  public static Peak climb(Problem problem, Parameters start) {
    Parameters near = problem.space().settle(start);
    if (problem.stars().size() >= MANY_STARS) {
      near = ascend(problem.thinnedBy(THINNING), any -> true, near, ROUGH_TOLERANCE).parameters();
    }
    return ascend(problem.posterior(), any -> true, near, TOLERANCE);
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
        tasks = each(shortlist(found, hopeless()), start -> climb(problem, start));
        round = Round.CLIMB;
      }
      case CLIMB -> {
        List<Parameters> rivals = shortlist(found, NEARLY_TIED);
        tasks = each(Hops.between(problem, rivals), start -> climb(problem, start));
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

  /** Hops from the best peak so far, for as long as that finds a better one elsewhere. */
  private void afterScouting(List<Peak> found) {
    scouted.addAll(found);
    Peak best = Collections.min(scouted, Peak.HIGHEST_FIRST);
    if (hops < MOST_HOPS
        && (hoppedFrom == null || !alike(hoppedFrom.parameters(), best.parameters()))) {
      hops++;
      hoppedFrom = best;
      // The wide blur would lead a hop in metallicity straight back to the peak that it left.
      tasks = new ArrayList<>(each(Hops.inMetallicity(problem, best.parameters()), this::scout));
      tasks.addAll(each(Hops.inAge(problem, best.parameters()), this::scoutFromAfar));
    } else {
      tasks = each(shortlist(scouted, SCOUTS_ALLOWANCE * hopeless()), this::approach);
      round = Round.APPROACH;
    }
  }

  private static List<Supplier<Peak>> each(
      List<Parameters> starts, Function<Parameters, Peak> step) {
    return starts.stream().<Supplier<Peak>>map(start -> () -> step.apply(start)).toList();
  }

  private Peak scoutFromAfar(Parameters start) {
    Predicate<Parameter> moves = p -> p.describesCluster() || p == Parameter.FIELD;
    return scout(ascend(problem.rough(WIDE_BLUR), moves, start, ROUGH_TOLERANCE).parameters());
  }

  private Peak scout(Parameters start) {
    Predicate<Parameter> moves = p -> p.describesCluster() || COUNTS.contains(p);
    return ascend(problem.rough(SCOUTING_BLUR), moves, start, ROUGH_TOLERANCE);
  }

  private Peak approach(Parameters start) {
    Peak wide = ascend(problem.rough(APPROACH_BLURS.get(0)), any -> true, start, ROUGH_TOLERANCE);
    return ascend(
        problem.rough(APPROACH_BLURS.get(1)), any -> true, wide.parameters(), ROUGH_TOLERANCE);
  }

  private double hopeless() {
    return problem.assumptions().model() == Model.FLEXIBLE ? HOPELESS_FLEXIBLE : HOPELESS;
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

  private static Peak ascend(
      Posterior posterior, Predicate<Parameter> moves, Parameters start, double tolerance) {
    Chart chart = new Chart(posterior, moves);
    Evaluation top = Ascent.climb(chart, start, tolerance);
    return new Peak(top.parameters(), top.logLikelihood(), top.logPosterior(), chart.evaluations());
  }

  private static boolean alike(Parameters one, Parameters other) {
    return Math.abs(one.get(Parameter.AGE) / other.get(Parameter.AGE) - 1) < 0.05
        && Math.abs(one.get(Parameter.FEH) - other.get(Parameter.FEH)) < 0.15
        && Math.abs(one.get(Parameter.OFFSET) - other.get(Parameter.OFFSET)) < 0.1;
  }
}
