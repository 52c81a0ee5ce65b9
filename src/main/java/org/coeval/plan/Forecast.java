package org.coeval.plan;

import java.time.Duration;
import org.coeval.engine.Case;
import org.coeval.inference.ErrorBars;
import org.coeval.inference.FitRequest;
import org.coeval.inference.Solution;
import org.coeval.problem.Problem;

/** One line of a dry run: some work, and how long its fits would take. */
public record Forecast(String name, String description, long fits, Duration time) {
  /** From the seconds of one thread. */
  public static Forecast of(
      String name, String description, long fits, double seconds, RunSettings running) {
    return new Forecast(
        name,
        description,
        fits,
        Duration.ofMillis(Math.round(1000 * seconds / Math.max(1, running.threads()))));
  }

  /** The search costs about as much as refining on 2,000 stars, whatever the catalogue's size. */
  public static double cost(int stars) {
    return stars + 2000.0;
  }

  /** The seconds of one fit. Beside realisations, sampling is left out. */
  public static double trial(Problem problem, Case work) {
    long start = System.nanoTime();
    FitRequest peaks = FitRequest.peaks(work.search(), 0);
    boolean sampled =
        work.errors().errorBars() == ErrorBars.POSTERIOR
            && work.realisations() == 0
            && !problem.space().free().isEmpty();
    Solution.find(problem, sampled ? peaks.sampled(0, 0) : peaks);
    return (System.nanoTime() - start) / 1e9;
  }
}
