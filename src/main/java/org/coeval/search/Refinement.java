package org.coeval.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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
  private static final List<Double> SCOUTING_BLURS = List.of(0.08, 0.025);

  private static final List<Double> APPROACH_BLURS = List.of(0.008, 0.003);
  private static final double ROUGH_TOLERANCE = 0.2;

  /** What is left to gain at the end: a fifteenth of a standard deviation. */
  private static final double TOLERANCE = 0.002;

  /** Rough peaks further than this below the best are not followed. */
  private static final double HOPELESS = 25;

  /** The same for the flexible model, whose stars count for less. */
  private static final double HOPELESS_FLEXIBLE = 8;

  private static final int MOST_FOLLOWED = 3;
  private static final int MOST_HOPS = 3;

  private final Problem problem;
  private final List<Peak> scouted = new ArrayList<>();
  private Round round = Round.SCOUT;
  private List<Parameters> starts;
  private List<Peak> peaks = List.of();
  private @Nullable Peak hoppedFrom;
  private int hops;

  private enum Round {
    /** The four main parameters, on the rough posterior. */
    SCOUT,
    /** Most of the nuisance parameters too. */
    APPROACH,
    /** The whole model on all the stars. */
    CLIMB,
    OVER
  }

  /** Prepares the first round. */
  public Refinement(Problem problem, List<Parameters> starts) {
    this.problem = problem;
    this.starts =
        Stream.concat(starts.stream(), Hops.onRidge(problem).stream()).distinct().toList();
  }

  /** To the nearest peak of the whole model on all the stars. */
  public static Peak climb(Problem problem, Parameters start) {
    return ascend(problem.posterior(), any -> true, problem.space().settle(start), TOLERANCE);
  }

  public boolean isOver() {
    return round == Round.OVER;
  }

  /** This round's work. The tasks share nothing that changes. */
  public List<Supplier<Peak>> tasks() {
    Round now = round;
    return starts.stream().<Supplier<Peak>>map(start -> () -> run(now, start)).toList();
  }

  /** Takes the peaks of {@link #tasks}, in their order, and prepares the next round. */
  public void advance(List<Peak> found) {
    switch (round) {
      case SCOUT -> afterScouting(found);
      case APPROACH -> {
        starts = shortlist(found);
        round = Round.CLIMB;
      }
      case CLIMB, OVER -> {
        peaks = found;
        round = Round.OVER;
      }
    }
  }

  /** The peaks of the last round. */
  public List<Peak> peaks() {
    return peaks;
  }

  /** Hops from the best peak so far, for as long as that finds a better one elsewhere. */
  private void afterScouting(List<Peak> found) {
    scouted.addAll(found);
    Peak best = Collections.min(scouted, Peak.HIGHEST_FIRST);
    if (hops < MOST_HOPS
        && (hoppedFrom == null || !alike(hoppedFrom.parameters(), best.parameters()))) {
      hops++;
      hoppedFrom = best;
      starts = Hops.from(problem, best.parameters());
    } else {
      starts = shortlist(scouted);
      round = Round.APPROACH;
    }
  }

  private Peak run(Round now, Parameters start) {
    return switch (now) {
      case SCOUT ->
          narrow(SCOUTING_BLURS, p -> p.describesCluster() || p == Parameter.FIELD, start);
      case APPROACH -> narrow(APPROACH_BLURS, any -> true, start);
      case CLIMB, OVER -> climb(problem, start);
    };
  }

  private Peak narrow(List<Double> blurs, Predicate<Parameter> moves, Parameters start) {
    Peak wide = ascend(problem.rough(blurs.get(0)), moves, start, ROUGH_TOLERANCE);
    return ascend(problem.rough(blurs.get(1)), moves, wide.parameters(), ROUGH_TOLERANCE);
  }

  /** The peaks that are distinct and high enough to follow, best first. */
  private List<Parameters> shortlist(List<Peak> rough) {
    double hopeless =
        problem.assumptions().model() == Model.FLEXIBLE ? HOPELESS_FLEXIBLE : HOPELESS;
    List<Peak> ranked = rough.stream().sorted(Peak.HIGHEST_FIRST).toList();
    List<Parameters> chosen = new ArrayList<>();
    for (Peak peak : ranked) {
      if (chosen.size() < MOST_FOLLOWED
          && peak.logPosterior() > ranked.get(0).logPosterior() - hopeless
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
