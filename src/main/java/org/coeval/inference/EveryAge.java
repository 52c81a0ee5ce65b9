package org.coeval.inference;

import static org.coeval.model.ClusterParameters.AGE;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.coeval.density.Evaluation;
import org.coeval.inference.optimise.Ascent;
import org.coeval.inference.optimise.Peak;
import org.coeval.inference.start.AgeScan;
import org.coeval.inference.start.StartingPoints;
import org.coeval.likelihood.Posterior;
import org.coeval.likelihood.Posteriors;
import org.coeval.model.term.FieldStars;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.problem.Problem;

/**
 * A refinement that tries every age. A young or sparse cluster's likelihood has a peak for each way
 * of placing its few bright stars, and a climb finds only the nearest.
 */
public final class EveryAge implements Refinement {
  /** In dex: about the width of the peak that one bright star makes. */
  private static final double AGE_STEP = 0.05;

  /**
   * The profile is first taken at one age in this many, and then at the rest of those near an age
   * that is within the {@link Climber#SCOUTS_ALLOWANCE allowance} of the best.
   */
  private static final int SPARSE = 3;

  /** A limit on the work: the maxima of the profile that are climbed from. */
  private static final int MOST_CLIMBS = 4;

  private final Posteriors posteriors;
  private final Problem problem;
  private final Climber climber;
  private final List<Peak> scouted = new ArrayList<>();
  private final SortedMap<Integer, Peak> profile = new TreeMap<>();
  private final List<Peak> peaks = new ArrayList<>();
  private List<Peak> settled = List.of();
  private List<Integer> nodes = List.of();
  private Round round = Round.SCOUT;
  private List<Supplier<Peak>> tasks;

  private enum Round {
    /** Blurred climbs, from the genetic search's agents and from ages across the grid. */
    SCOUT,
    /** The same from other metallicities, and other ages on the best one's main sequence. */
    RESTART,
    /** The whole model but for the isochrones' errors, from the best of those. */
    SETTLE,
    /** The best of the main parameters at each of a grid of ages. */
    SPARSE_PROFILE,
    DENSE_PROFILE,
    /** As when settling, from a step younger and a step older than the best peak. */
    BESIDE,
    /** The whole model on all the stars, from those peaks and the maxima of the profile. */
    CLIMB,
    OVER
  }

  /** Prepares the first round. */
  public EveryAge(Posteriors posteriors, List<Parameters> starts) {
    this.posteriors = posteriors;
    problem = posteriors.problem();
    climber = new Climber(posteriors);
    tasks = new ArrayList<>(climber.firstScouts(starts));
    for (double age : AgeScan.ages(problem.space().bounds(AGE))) {
      tasks.add(() -> climber.scoutFromAfar(AgeScan.start(posteriors, age)));
    }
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
    switch (round) {
      case SCOUT -> {
        scouted.addAll(found);
        begin(
            Round.RESTART,
            Climber.each(StartingPoints.inMetallicity(problem, best()), climber::scout));
      }
      case RESTART -> {
        scouted.addAll(found);
        begin(Round.SETTLE, Climber.each(Climber.shortlist(scouted, allowance()), climber::settle));
      }
      case SETTLE -> {
        settled = found.stream().sorted(Peak.HIGHEST_FIRST).toList();
        beginProfile(Round.SPARSE_PROFILE, node -> node % SPARSE == 0);
      }
      case SPARSE_PROFILE -> {
        addToProfile(found);
        beginDenseProfile();
      }
      case DENSE_PROFILE -> {
        addToProfile(found);
        begin(Round.BESIDE, Climber.each(besideBest(), climber::settleWithAgeHeldFirst));
      }
      case BESIDE -> {
        addOtherPeaks(found);
        begin(Round.CLIMB, Climber.each(maxima(), climber::climb));
      }
      case CLIMB, OVER -> {
        peaks.addAll(found);
        round = Round.OVER;
      }
    }
  }

  @Override
  public List<Peak> peaks() {
    return List.copyOf(peaks);
  }

  @Override
  public Parameters best() {
    return highest(
            Stream.of(peaks, settled, scouted)
                .filter(some -> !some.isEmpty())
                .findFirst()
                .orElseThrow())
        .parameters();
  }

  private void begin(Round next, List<Supplier<Peak>> work) {
    round = next;
    tasks = work;
    if (work.isEmpty()) {
      advance(List.of());
    }
  }

  /**
   * Untempered stars can make a peak far narrower than the profile's step in age, and its short
   * climbs would miss it. A hook makes two such peaks, about a step apart.
   */
  private List<Parameters> besideBest() {
    return problem.assumptions().model().isTempered()
        ? List.of()
        : StartingPoints.eitherSideInAge(problem, best(), AGE_STEP);
  }

  private void addOtherPeaks(List<Peak> found) {
    Parameters best = best();
    settled =
        Stream.concat(
                settled.stream(),
                found.stream().filter(peak -> !Climber.alike(peak.parameters(), best)))
            .sorted(Peak.HIGHEST_FIRST)
            .toList();
  }

  private void beginProfile(Round next, IntPredicate chosen) {
    Interval ages = problem.space().bounds(AGE);
    nodes =
        IntStream.rangeClosed(0, (int) (FastMath.log10(ages.high() / ages.low()) / AGE_STEP))
            .filter(chosen)
            .boxed()
            .toList();
    List<Peak> known = Stream.concat(settled.stream(), profile.values().stream()).toList();
    begin(
        next,
        nodes.stream()
            .<Supplier<Peak>>map(
                node ->
                    () ->
                        atAge(
                            ages.low() * FastMath.pow(10, node * AGE_STEP),
                            known,
                            next == Round.SPARSE_PROFILE ? 2 : 1))
            .toList());
  }

  /**
   * From the best peak, or from the nearest point in age if that is the better start. A step or two
   * suffice.
   */
  private Peak atAge(double age, List<Peak> known, int steps) {
    Posterior light = posteriors.light();
    Comparator<Peak> nearest =
        Comparator.comparingDouble(
            peak -> Math.abs(FastMath.log(peak.parameters().get(AGE) / age)));
    Parameters start =
        Stream.of(known.get(0), Collections.min(known, nearest))
            .distinct()
            .map(peak -> light.evaluate(problem.space().settle(peak.parameters().with(AGE, age))))
            .max(Comparator.comparingDouble(Evaluation::logPosterior))
            .orElseThrow()
            .parameters();
    return Ascent.climb(
        light,
        p -> p != AGE && (p.is(Parameter.Role.PRIMARY) || p == FieldStars.FRACTION),
        start,
        Climber.ROUGH_TOLERANCE,
        steps);
  }

  private void addToProfile(List<Peak> found) {
    IntStream.range(0, found.size())
        .forEach(index -> profile.put(nodes.get(index), found.get(index)));
  }

  private void beginDenseProfile() {
    double top =
        highest(Stream.concat(settled.stream(), profile.values().stream()).toList()).logPosterior();
    beginProfile(
        Round.DENSE_PROFILE,
        node ->
            node % SPARSE != 0
                && profile.subMap(node - SPARSE, node + SPARSE).values().stream()
                    .anyMatch(near -> near.logPosterior() > top - allowance() / 2));
  }

  private List<Parameters> maxima() {
    List<Peak> candidates = new ArrayList<>(settled);
    profile.forEach(
        (node, peak) -> {
          if (highest(profile.subMap(node - 1, node + 2).values()).equals(peak)) {
            candidates.add(peak);
          }
        });
    return Climber.shortlist(
        candidates, climber.largestDeficit(), MOST_CLIMBS, EveryAge::withinOneStep);
  }

  private static boolean withinOneStep(Parameters one, Parameters other) {
    return Math.abs(FastMath.log10(one.get(AGE) / other.get(AGE))) < AGE_STEP
        && Climber.alike(one, other.with(AGE, one.get(AGE)));
  }

  private double allowance() {
    return Climber.SCOUTS_ALLOWANCE * climber.largestDeficit();
  }

  private static Peak highest(Collection<Peak> some) {
    return Collections.min(some, Peak.HIGHEST_FIRST);
  }
}
