package org.coeval.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.coeval.likelihood.Evaluation;
import org.coeval.likelihood.Problem;
import org.coeval.population.Parameter;
import org.coeval.population.Parameters;

/** Takes the genetic search's best agents to the top, with the nuisance parameters set free. */
public final class Refinement {
  /** The errors added to each band on the way in, in mag. */
  private static final List<Double> BLURS = List.of(0.08, 0.025, 0.008);

  private static final double ROUGH_TOLERANCE = 0.2;

  /** What is left to gain at the end: a fifteenth of a standard deviation. */
  private static final double TOLERANCE = 0.002;

  /** Rough peaks further than this below the best are not worth the whole model. */
  private static final double HOPELESS = 25;

  private static final int MOST_CLIMBS = 3;

  private Refinement() {}

  /** From an agent to the nearest peak of the rough posterior, narrowing the blur in steps. */
  public static Peak approach(Problem problem, Parameters start) {
    Peak peak = new Peak(start, Double.NaN, Double.NaN, 0);
    for (double blur : BLURS) {
      boolean last = blur == Collections.min(BLURS);
      Chart chart =
          new Chart(problem.rough(blur), p -> last || p.describesCluster() || p == Parameter.FIELD);
      peak = ascend(chart, peak.parameters(), ROUGH_TOLERANCE, peak.evaluations());
    }
    return peak;
  }

  /** The rough peaks that are distinct and high enough to climb, best first. */
  public static List<Parameters> shortlist(List<Peak> rough) {
    List<Peak> ranked = rough.stream().sorted(Peak.HIGHEST_FIRST).toList();
    List<Parameters> chosen = new ArrayList<>();
    for (Peak peak : ranked) {
      if (chosen.size() < MOST_CLIMBS
          && peak.logPosterior() > ranked.get(0).logPosterior() - HOPELESS
          && chosen.stream().noneMatch(other -> alike(other, peak.parameters()))) {
        chosen.add(peak.parameters());
      }
    }
    return chosen;
  }

  /** To the nearest peak of the whole model on all the stars. */
  public static Peak climb(Problem problem, Parameters start) {
    Chart chart = new Chart(problem.posterior(), any -> true);
    return ascend(chart, problem.space().settle(start), TOLERANCE, 0);
  }

  private static Peak ascend(Chart chart, Parameters start, double tolerance, int spent) {
    Evaluation top = Ascent.climb(chart, start, tolerance);
    return new Peak(
        top.parameters(), top.logLikelihood(), top.logPosterior(), spent + chart.evaluations());
  }

  private static boolean alike(Parameters one, Parameters other) {
    return Math.abs(one.get(Parameter.AGE) / other.get(Parameter.AGE) - 1) < 0.05
        && Math.abs(one.get(Parameter.FEH) - other.get(Parameter.FEH)) < 0.15
        && Math.abs(one.get(Parameter.OFFSET) - other.get(Parameter.OFFSET)) < 0.1;
  }
}
