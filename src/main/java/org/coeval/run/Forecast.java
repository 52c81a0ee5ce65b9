package org.coeval.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coeval.inference.ErrorBars;
import org.coeval.inference.Solution;
import org.coeval.likelihood.Posteriors;
import org.coeval.model.Model;
import org.coeval.model.Problem;

/** One line of a dry run: a case, and how long its fits would take. */
public record Forecast(String name, String description, long fits, Duration time) {
  /**
   * From trial fits: one for each model, scaled by the stars. Beside realisations, sampling is left
   * out. The first only warms the JVM.
   */
  public static List<Forecast> of(Plan plan) {
    Map<String, Double> secondsPerStar = new HashMap<>();
    trial(plan.cases.get(0));
    List<Forecast> lines = new ArrayList<>();
    for (PlannedCase planned : plan.cases) {
      Problem problem = planned.sample().problem();
      Model model = problem.assumptions().model();
      double seconds =
          secondsPerStar.computeIfAbsent(model.name(), first -> trial(planned) / cost(problem))
              * cost(problem);
      long fits = planned.work().size();
      lines.add(
          new Forecast(
              planned.name().full(),
              problem.stars().size()
                  + (planned.single() ? " real" : " simulated")
                  + " stars, "
                  + model,
              fits,
              Duration.ofMillis(
                  Math.round(1000 * seconds * fits / Math.max(1, plan.running.threads())))));
    }
    return lines;
  }

  private static boolean samples(PlannedCase planned) {
    return planned.work().errors().errorBars() == ErrorBars.POSTERIOR
        && planned.work().realisations() == 0
        && !planned.sample().problem().space().free().isEmpty();
  }

  /** The search costs about as much as refining on 2,000 stars, whatever the catalogue's size. */
  private static double cost(Problem problem) {
    return problem.stars().size() + 2000.0;
  }

  private static double trial(PlannedCase planned) {
    long start = System.nanoTime();
    Problem problem = planned.sample().problem();
    Solution solution = Solution.find(problem, planned.work().search(), 0);
    if (samples(planned)) {
      solution.sampled(new Posteriors(problem), 0, 0);
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
