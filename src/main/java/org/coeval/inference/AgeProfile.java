package org.coeval.inference;

import static org.coeval.model.ClusterParameters.AGE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.coeval.density.Evaluation;
import org.coeval.inference.optimise.Ascent;
import org.coeval.inference.optimise.Peak;
import org.coeval.inference.start.StartingPoints;
import org.coeval.likelihood.Posterior;
import org.coeval.likelihood.Posteriors;
import org.coeval.model.term.FieldStars;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.problem.Problem;

/**
 * The best metallicity, distance and dust at each of a grid of ages. Its climbs are short, so it
 * finds the peaks of a basin that is known, and no new basin.
 */
final class AgeProfile {
  /** In dex: about the width of the peak that one bright star makes. */
  static final double STEP = 0.05;

  /**
   * The profile is first taken at one age in this many, and then at the rest of those near an age
   * that is within half the {@link Climber#scoutsAllowance allowance} of the best.
   */
  private static final int SPARSE = 3;

  /** A limit on the work: the maxima that are climbed from. */
  private static final int MOST_CLIMBS = 4;

  private final Problem problem;
  private final Posterior light;
  private final Climber climber;
  private final Interval ages;
  private final List<Peak> settled;
  private final double hopeless;
  private final SortedMap<Integer, Peak> profile = new TreeMap<>();

  /**
   * About the peaks that have settled.
   *
   * @param hopeless no climb is made from a start this far below the highest
   */
  AgeProfile(Posteriors posteriors, List<Peak> settled, double hopeless) {
    problem = posteriors.problem();
    light = posteriors.light();
    climber = new Climber(posteriors);
    ages = problem.space().bounds(AGE);
    this.settled = settled.stream().sorted(Peak.HIGHEST_FIRST).toList();
    this.hopeless = hopeless;
  }

  /** Takes the profile, and climbs from its maxima with the whole model on all the stars. */
  void climb(RoundsOfClimbs rounds, Consumer<List<Peak>> then) {
    Runnable dense =
        () ->
            takeAt(
                rounds,
                node -> node % SPARSE != 0 && isNearTop(node),
                1,
                () -> climbFromMaxima(rounds, then));
    takeAt(rounds, node -> node % SPARSE == 0, 2, dense);
  }

  private void climbFromMaxima(RoundsOfClimbs rounds, Consumer<List<Peak>> then) {
    rounds.begin(
        Climber.each(besideBest(), climber::settleWithAgeHeldFirst),
        beside -> rounds.begin(Climber.each(maxima(beside), climber::climb), then));
  }

  /**
   * Untempered stars can make a peak far narrower than the step in age, and the profile's short
   * climbs would miss it. A hook makes two such peaks, about a step apart.
   */
  private List<Parameters> besideBest() {
    return problem.assumptions().model().isTempered()
        ? List.of()
        : StartingPoints.eitherSideInAge(problem, settled.get(0).parameters(), STEP);
  }

  private List<Parameters> maxima(List<Peak> beside) {
    List<Peak> candidates = new ArrayList<>(settled);
    beside.stream()
        .filter(peak -> !Climber.alike(peak.parameters(), settled.get(0).parameters()))
        .forEach(candidates::add);
    profile.forEach(
        (node, peak) -> {
          if (Peak.highest(profile.subMap(node - 1, node + 2).values()).equals(peak)) {
            candidates.add(peak);
          }
        });
    return Climber.shortlist(
        candidates, climber.largestDeficit(), MOST_CLIMBS, AgeProfile::withinOneStep);
  }

  private void takeAt(RoundsOfClimbs rounds, IntPredicate chosen, int steps, Runnable then) {
    int[] nodes =
        IntStream.rangeClosed(0, (int) (FastMath.log10(ages.high() / ages.low()) / STEP))
            .filter(chosen)
            .toArray();
    List<Peak> known = known();
    rounds.begin(
        IntStream.of(nodes)
            .<Supplier<Peak>>mapToObj(
                node -> () -> atAge(ages.low() * FastMath.pow(10, node * STEP), known, steps))
            .toList(),
        found -> {
          IntStream.range(0, nodes.length)
              .forEach(index -> profile.put(nodes[index], found.get(index)));
          then.run();
        });
  }

  /** From the best peak, or from the nearest point in age if that is the better start. */
  private Peak atAge(double age, List<Peak> known, int steps) {
    Comparator<Peak> nearest =
        Comparator.comparingDouble(
            peak -> Math.abs(FastMath.log(peak.parameters().get(AGE) / age)));
    Evaluation start =
        Stream.of(settled.get(0), Collections.min(known, nearest))
            .distinct()
            .map(peak -> light.evaluate(problem.space().settle(peak.parameters().with(AGE, age))))
            .max(Comparator.comparingDouble(Evaluation::logPosterior))
            .orElseThrow();
    if (start.logPosterior() < settled.get(0).logPosterior() - hopeless) {
      return new Peak(start.parameters(), start.logLikelihood(), start.logPosterior(), 1);
    }
    return Ascent.climb(
        light,
        p -> p != AGE && (p.is(Parameter.Role.PRIMARY) || p == FieldStars.FRACTION),
        start.parameters(),
        Climber.ROUGH_TOLERANCE,
        steps);
  }

  private boolean isNearTop(int node) {
    double least = Peak.highest(known()).logPosterior() - climber.scoutsAllowance() / 2;
    return profile.subMap(node - SPARSE, node + SPARSE).values().stream()
        .anyMatch(near -> near.logPosterior() > least);
  }

  private List<Peak> known() {
    return Stream.concat(settled.stream(), profile.values().stream()).toList();
  }

  static boolean withinOneStep(Parameters one, Parameters other) {
    return Math.abs(FastMath.log10(one.get(AGE) / other.get(AGE))) < STEP
        && Climber.alike(one, other.with(AGE, one.get(AGE)));
  }
}
