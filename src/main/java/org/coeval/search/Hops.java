package org.coeval.search;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.coeval.likelihood.Problem;
import org.coeval.likelihood.SearchSpace;
import org.coeval.population.Parameter;
import org.coeval.population.Parameters;
import org.coeval.population.Population;
import org.coeval.population.Sequence;

/** Starting points along the two valleys in which a search can settle on the wrong peak. */
final class Hops {
  /** Other ages on the same main sequence, as multiples of the peak's own. */
  private static final List<Double> AGES = List.of(0.15, 0.4, 0.7, 1.5, 3.0);

  /** Steps in [Fe/H] that keep the turn-off in place. */
  private static final List<Double> METALLICITIES = List.of(-0.6, 0.6);

  /** How ln(age) follows [Fe/H] along that valley, roughly. */
  private static final double AGE_PER_DEX = -0.5;

  private Hops() {}

  /** At least one start, all inside the search box. */
  static List<Parameters> from(Problem problem, Parameters peak) {
    SearchSpace space = problem.space();
    double age = peak.get(Parameter.AGE);
    List<Parameters> starts = new ArrayList<>();
    for (double factor : AGES) {
      starts.add(space.settle(peak.with(Parameter.AGE, age * factor)));
    }
    Sequence.Point anchor = turnOff(problem, peak);
    Parameter vertical = space.genes().get(2);
    for (double step : METALLICITIES) {
      Parameters other =
          space.settle(
              peak.with(Parameter.FEH, peak.get(Parameter.FEH) + step)
                  .with(Parameter.AGE, age * FastMath.exp(AGE_PER_DEX * step)));
      Sequence.Point moved = turnOff(problem, other);
      starts.add(
          space.settle(
              other
                  .with(vertical, other.get(vertical) + anchor.magnitude() - moved.magnitude())
                  .with(
                      Parameter.EXCESS,
                      other.get(Parameter.EXCESS) + anchor.colour() - moved.colour())));
    }
    return starts.stream().distinct().toList();
  }

  private static Sequence.Point turnOff(Problem problem, Parameters parameters) {
    Population population = problem.assumptions().population();
    return population.sequence(parameters).single(population.isochrones().landmarks().turnOff());
  }
}
