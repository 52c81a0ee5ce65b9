package org.coeval.inference;

import static org.coeval.model.ClusterParameters.AGE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.coeval.inference.optimise.Peak;
import org.coeval.inference.start.AgeScan;
import org.coeval.inference.start.StartingPoints;
import org.coeval.likelihood.Posteriors;
import org.coeval.parameter.Parameters;

/**
 * A refinement that tries every age. A young or sparse cluster's likelihood has a peak for each way
 * of placing its few bright stars, and a climb finds only the nearest.
 */
public final class EveryAge extends RoundsOfClimbs {
  /** Prepares blurred climbs, from the genetic search's agents and from ages across the grid. */
  public EveryAge(Posteriors posteriors, List<Parameters> starts) {
    super(posteriors);
    List<Supplier<Peak>> scouts = new ArrayList<>(climber.firstScouts(starts));
    for (double age : AgeScan.ages(problem.space().bounds(AGE))) {
      scouts.add(() -> climber.scoutFromAfar(AgeScan.start(posteriors, age)));
    }
    begin(scouts, this::tryOtherMetallicities);
  }

  private void tryOtherMetallicities(List<Peak> scouted) {
    keep(scouted);
    begin(
        Climber.each(StartingPoints.inMetallicity(problem, best()), climber::scout), this::settle);
  }

  private void settle(List<Peak> scouted) {
    keepAlso(scouted);
    begin(
        Climber.each(Climber.shortlist(peaks(), climber.scoutsAllowance()), climber::settle),
        this::stepThroughAges);
  }

  private void stepThroughAges(List<Peak> settled) {
    keep(settled);
    new AgeProfile(posteriors, settled, Double.POSITIVE_INFINITY).climb(this, this::keep);
  }
}
