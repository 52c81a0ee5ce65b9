package org.coeval.inference;

import static org.coeval.model.ClusterParameters.AGE;
import static org.coeval.model.ClusterParameters.EXCESS;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.coeval.inference.optimise.Peak;
import org.coeval.inference.start.AgeScan;
import org.coeval.inference.start.StartingPoints;
import org.coeval.likelihood.Posteriors;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Parameters;

/**
 * A refinement in which the whole model chooses between the basins of age and dust. A main sequence
 * that uneven dust has widened looks like contracting stars behind less dust. No short climb leads
 * from one to the other, and scouts, which know no binaries, may rank them wrongly.
 */
public final class EveryBasin extends RoundsOfClimbs {
  /** The reddenings tried at each age: one for contracting stars, and one for hot ones. */
  private static final int REDDENINGS = 2;

  /**
   * Peaks nearer than these, in dex of age and mag of excess, share a basin: the profile in age
   * leads from one to the other. These and the next three were checked with MissedPeakStudy.
   */
  private static final double BASIN_AGE = 0.3;

  private static final double BASIN_EXCESS = 0.15;

  /** A limit on the work: the basins that the whole model settles in. */
  private static final int MOST_BASINS = 5;

  /** In scouts' allowances: a basin further than this below the best is not followed. */
  private static final double DEEPEST_BASIN = 2;

  /** The same for a start of the profile, which has yet to climb. */
  private static final double DEEPEST_START = 3;

  /** Prepares blurred climbs, from the genetic search's agents and from ages across the grid. */
  public EveryBasin(Posteriors posteriors, List<Parameters> starts) {
    super(posteriors);
    begin(
        Climber.each(
            joined(List.of(starts, StartingPoints.onRidge(posteriors), acrossGrid())),
            climber::capture),
        this::scout);
  }

  /** With the youngest age of all, since contracting stars change fastest there. */
  private List<Parameters> acrossGrid() {
    Interval ages = problem.space().bounds(AGE);
    return Stream.concat(AgeScan.ages(ages).stream(), Stream.of(ages.low()))
        .distinct()
        .flatMap(age -> AgeScan.starts(posteriors, age).stream().limit(REDDENINGS))
        .toList();
  }

  /** Most starts have been drawn to the same few places, and one of each goes on. */
  private void scout(List<Peak> captured) {
    keep(captured);
    List<Parameters> places =
        Climber.shortlist(
            captured, Double.POSITIVE_INFINITY, captured.size(), AgeProfile::withinOneStep);
    begin(Climber.each(places, climber::scoutWithWidth), this::tryOtherMetallicities);
  }

  private void tryOtherMetallicities(List<Peak> scouted) {
    keep(scouted);
    begin(
        Climber.each(StartingPoints.inMetallicity(problem, best()), climber::scoutWithWidth),
        this::settle);
  }

  /**
   * The highest few, and the highest of each basin. The best also starts narrow, since what a scout
   * took for width may be binaries and field stars.
   */
  private void settle(List<Peak> scouted) {
    keepAlso(scouted);
    double allowance = climber.scoutsAllowance();
    List<Parameters> starts =
        joined(
            List.of(
                List.of(climber.narrowed(best())),
                Climber.shortlist(peaks(), allowance),
                Climber.shortlist(
                    peaks(), DEEPEST_BASIN * allowance, MOST_BASINS, EveryBasin::shareBasin)));
    begin(Climber.each(starts, climber::settle), this::stepThroughAges);
  }

  private void stepThroughAges(List<Peak> settled) {
    keep(settled);
    new AgeProfile(posteriors, settled, DEEPEST_START * climber.scoutsAllowance())
        .climb(this, this::lookBeside);
  }

  /**
   * The errors of the isochrones, which the profile holds at zero, can lay the hook on other stars
   * a step away in age. The profile has looked there already for an untempered model.
   */
  private void lookBeside(List<Peak> climbed) {
    keep(climbed);
    if (problem.assumptions().model().isTempered()) {
      begin(
          Climber.each(
              StartingPoints.eitherSideInAge(problem, best(), AgeProfile.STEP),
              climber::approachWithAgeHeldFirst),
          this::climbNewPeaks);
    }
  }

  private void climbNewPeaks(List<Peak> beside) {
    double least = Peak.highest(peaks()).logPosterior() - climber.largestDeficit();
    List<Parameters> starts =
        beside.stream()
            .filter(peak -> peak.logPosterior() > least && isNew(peak))
            .map(Peak::parameters)
            .toList();
    begin(Climber.each(starts, climber::climb), this::keepAlso);
  }

  private boolean isNew(Peak rough) {
    return peaks().stream()
        .filter(known -> known.logPosterior() > rough.logPosterior())
        .noneMatch(known -> Climber.alike(known.parameters(), rough.parameters()));
  }

  private static boolean shareBasin(Parameters one, Parameters other) {
    return Math.abs(FastMath.log10(one.get(AGE) / other.get(AGE))) < BASIN_AGE
        && Math.abs(one.get(EXCESS) - other.get(EXCESS)) < BASIN_EXCESS;
  }

  private static List<Parameters> joined(List<List<Parameters>> starts) {
    return starts.stream().flatMap(List::stream).distinct().toList();
  }
}
