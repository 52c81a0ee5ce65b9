package org.coeval.inference.start;

import static org.coeval.model.ClusterParameters.AGE;
import static org.coeval.model.ClusterParameters.EXCESS;
import static org.coeval.model.ClusterParameters.FEH;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;
import org.coeval.likelihood.Posteriors;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.photometry.Point;
import org.coeval.photometry.Ridge;
import org.coeval.problem.Problem;
import org.coeval.problem.SearchSpace;

/** Starting points along the two valleys in which a search can settle on the wrong peak. */
public final class StartingPoints {
  /** Other ages, as multiples of the peak's own: each about twice the last, a basin's width. */
  private static final List<Double> AGES = List.of(0.15, 0.4, 0.7, 1.5, 3.0);

  /** Steps in [Fe/H] that keep the turn-off in place. Chosen on M3, whose peaks lie 1 dex apart. */
  private static final List<Double> METALLICITIES = List.of(-1.1, -0.5, 0.5, 1.1);

  /** How ln(age) follows [Fe/H] along that valley, roughly, for old isochrones. */
  private static final double AGE_PER_DEX = -0.3;

  /** Places in the range of age, as the genes count it, that are tried on the observed turn-off. */
  private static final List<Double> AGE_SHARES = List.of(0.2, 0.4, 0.62, 0.85);

  private StartingPoints() {}

  /** Starts that owe nothing to the genetic search, lest all its agents have gone astray. */
  public static List<Parameters> onRidge(Posteriors posteriors) {
    Problem problem = posteriors.problem();
    SearchSpace space = problem.space();
    Point seen = new Ridge(posteriors.representativeStars()).turnOff();
    List<Parameters> starts = new ArrayList<>();
    for (double share : AGE_SHARES) {
      // Young clusters are seldom poor in metals.
      Parameters guess =
          space
              .start()
              .with(AGE, SearchBox.age(space.bounds(AGE), share))
              .with(FEH, space.bounds(FEH).at(0.9 - share / 2));
      starts.add(anchored(problem, guess, seen));
    }
    return starts;
  }

  /** Other ages, at the same distance and reddening. */
  public static List<Parameters> inAge(Problem problem, Parameters peak) {
    double age = peak.get(AGE);
    return AGES.stream()
        .map(factor -> problem.space().settle(peak.with(AGE, age * factor)))
        .distinct()
        .toList();
  }

  /** Younger and older by a step in dex, where the range of age has room. */
  public static List<Parameters> eitherSideInAge(Problem problem, Parameters peak, double step) {
    return DoubleStream.of(-step, step)
        .map(dex -> peak.get(AGE) * FastMath.pow(10, dex))
        .filter(problem.space().bounds(AGE)::contains)
        .mapToObj(age -> problem.space().settle(peak.with(AGE, age)))
        .toList();
  }

  /** Halfway from each peak to the next in age. */
  public static List<Parameters> between(Problem problem, List<Parameters> peaks) {
    List<Parameters> byAge =
        peaks.stream().sorted(Comparator.comparingDouble(peak -> peak.get(AGE))).toList();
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
  public static List<Parameters> inMetallicity(Problem problem, Parameters peak) {
    double age = peak.get(AGE);
    List<Parameters> starts = new ArrayList<>();
    Point anchor = turnOff(problem, peak);
    for (double step : METALLICITIES) {
      Parameters other =
          peak.with(FEH, peak.get(FEH) + step).with(AGE, age * FastMath.exp(AGE_PER_DEX * step));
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
    Parameters reddened = space.settle(inside.with(EXCESS, inside.get(EXCESS) + redder));
    double fainter = anchor.magnitude() - turnOff(problem, reddened).magnitude();
    Parameter vertical = space.vertical();
    return space.settle(reddened.with(vertical, reddened.get(vertical) + fainter));
  }

  private static Point turnOff(Problem problem, Parameters parameters) {
    return problem.assumptions().sequence(parameters).turnOff();
  }
}
