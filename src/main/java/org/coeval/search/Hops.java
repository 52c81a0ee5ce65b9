package org.coeval.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.coeval.likelihood.Problem;
import org.coeval.likelihood.SearchSpace;
import org.coeval.photometry.Point;
import org.coeval.population.Parameter;
import org.coeval.population.Parameters;
import org.coeval.population.Population;

/** Starting points along the two valleys in which a search can settle on the wrong peak. */
final class Hops {
  /** Other ages on the same main sequence, as multiples of the peak's own. */
  private static final List<Double> AGES = List.of(0.15, 0.4, 0.7, 1.5, 3.0);

  /** Steps in [Fe/H] that keep the turn-off in place. */
  private static final List<Double> METALLICITIES = List.of(-1.1, -0.5, 0.5, 1.1);

  /** How ln(age) follows [Fe/H] along that valley, roughly. */
  private static final double AGE_PER_DEX = -0.3;

  /** Places in the range of age, as the genes count it, that are tried on the observed turn-off. */
  private static final List<Double> AGE_SHARES = List.of(0.2, 0.4, 0.62, 0.85);

  private Hops() {}

  /** Starts that owe nothing to the genetic search, lest all its agents have gone astray. */
  static List<Parameters> onRidge(Problem problem) {
    SearchSpace space = problem.space();
    Point seen = problem.ridgeTurnOff();
    List<Parameters> starts = new ArrayList<>();
    for (double share : AGE_SHARES) {
      // Young clusters are seldom poor in metals.
      Parameters guess =
          space
              .start()
              .with(Parameter.AGE, Landscape.age(space.bounds(Parameter.AGE), share))
              .with(Parameter.FEH, space.bounds(Parameter.FEH).at(0.9 - share / 2));
      starts.add(anchored(problem, guess, seen));
    }
    return starts;
  }

  /** Other ages, at the same distance and reddening. */
  static List<Parameters> inAge(Problem problem, Parameters peak) {
    double age = peak.get(Parameter.AGE);
    return AGES.stream()
        .map(factor -> problem.space().settle(peak.with(Parameter.AGE, age * factor)))
        .distinct()
        .toList();
  }

  /** Halfway from each peak to the next in age. */
  static List<Parameters> between(Problem problem, List<Parameters> peaks) {
    List<Parameters> byAge =
        peaks.stream().sorted(Comparator.comparingDouble(peak -> peak.get(Parameter.AGE))).toList();
    List<Parameters> starts = new ArrayList<>();
    for (int older = 1; older < byAge.size(); older++) {
      Parameters middle = byAge.get(older);
      for (Parameter parameter : problem.space().free()) {
        double sum = byAge.get(older - 1).get(parameter) + middle.get(parameter);
        middle = middle.with(parameter, sum / 2);
      }
      starts.add(problem.space().settle(middle));
    }
    return starts;
  }

  /** Other metallicities, each already lying on the stars. */
  static List<Parameters> inMetallicity(Problem problem, Parameters peak) {
    double age = peak.get(Parameter.AGE);
    List<Parameters> starts = new ArrayList<>();
    Point anchor = turnOff(problem, peak);
    for (double step : METALLICITIES) {
      Parameters other =
          peak.with(Parameter.FEH, peak.get(Parameter.FEH) + step)
              .with(Parameter.AGE, age * FastMath.exp(AGE_PER_DEX * step));
      starts.add(anchored(problem, other, anchor));
    }
    return starts.stream().distinct().toList();
  }

  /**
   * Moved and reddened so that the turn-off falls on {@code anchor}, as far as the bounds allow.
   */
  private static Parameters anchored(Problem problem, Parameters guess, Point anchor) {
    SearchSpace space = problem.space();
    Parameters inside = space.settle(guess);
    double redder = anchor.colour() - turnOff(problem, inside).colour();
    Parameters reddened =
        space.settle(inside.with(Parameter.EXCESS, inside.get(Parameter.EXCESS) + redder));
    double fainter = anchor.magnitude() - turnOff(problem, reddened).magnitude();
    Parameter vertical = space.genes().get(2);
    return space.settle(reddened.with(vertical, reddened.get(vertical) + fainter));
  }

  private static Point turnOff(Problem problem, Parameters parameters) {
    Population population = problem.assumptions().population();
    return population.sequence(parameters).single(population.isochrones().landmarks().turnOff());
  }
}
