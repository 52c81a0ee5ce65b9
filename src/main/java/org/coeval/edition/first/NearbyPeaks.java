package org.coeval.edition.first;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.coeval.inference.Climber;
import org.coeval.inference.Refinement;
import org.coeval.inference.optimise.Peak;
import org.coeval.inference.start.StartingPoints;
import org.coeval.likelihood.Posteriors;
import org.coeval.parameter.Parameters;
import org.coeval.problem.Problem;
import org.jspecify.annotations.Nullable;

/** The refinement of release 1.0.0, which looks for other peaks only near the best one. */
final class NearbyPeaks implements Refinement {
  /** A limit on the work. */
  private static final int MOST_RESTARTS = 3;

  private final Climber climber;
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

  NearbyPeaks(Posteriors posteriors, List<Parameters> starts) {
    climber = new Climber(posteriors);
    problem = posteriors.problem();
    tasks = climber.firstScouts(starts);
  }

  @Override
  public boolean isOver() {
    return round == Round.OVER;
  }

  @Override
  public List<Supplier<Peak>> tasks() {
    return tasks;
  }

  @Override
  public void advance(List<Peak> found) {
    peaks = round == Round.BETWEEN ? Stream.concat(peaks.stream(), found.stream()).toList() : found;
    switch (round) {
      case SCOUT -> afterScouting(found);
      case APPROACH -> {
        tasks = Climber.each(Climber.shortlist(found, climber.largestDeficit()), climber::climb);
        round = Round.CLIMB;
      }
      case CLIMB -> {
        List<Parameters> rivals = Climber.shortlist(found, Peak.NEARLY_TIED);
        tasks = Climber.each(StartingPoints.between(problem, rivals), climber::climb);
        round = tasks.isEmpty() ? Round.OVER : Round.BETWEEN;
      }
      case BETWEEN, OVER -> round = Round.OVER;
    }
  }

  @Override
  public List<Peak> peaks() {
    return peaks;
  }

  @Override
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
        && (restartedFrom == null
            || !Climber.alike(restartedFrom.parameters(), best.parameters()))) {
      restarts++;
      restartedFrom = best;
      // The wide blur would lead a step in metallicity straight back to the peak that it left.
      tasks =
          new ArrayList<>(
              Climber.each(
                  StartingPoints.inMetallicity(problem, best.parameters()), climber::scout));
      tasks.addAll(
          Climber.each(StartingPoints.inAge(problem, best.parameters()), climber::scoutFromAfar));
    } else {
      tasks =
          Climber.each(
              Climber.shortlist(scouted, Climber.SCOUTS_ALLOWANCE * climber.largestDeficit()),
              climber::approach);
      round = Round.APPROACH;
    }
  }
}
