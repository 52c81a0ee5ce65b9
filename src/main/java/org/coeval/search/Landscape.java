package org.coeval.search;

import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.coeval.likelihood.Posterior;
import org.coeval.likelihood.Problem;
import org.coeval.likelihood.SearchSpace;
import org.coeval.photometry.Interval;
import org.coeval.population.Parameter;
import org.coeval.population.Parameters;

/** What the genetic search climbs: the rough posterior of each genome. Safe between threads. */
public final class Landscape {
  /**
   * The error added to each band in each stage, in mag. The true peak is far too narrow to be hit
   * by chance, so it is first widened.
   */
  static final List<Double> BLURS = List.of(0.2, 0.08, 0.03);

  private final SearchSpace space;
  private final Parameters start;
  private final List<Posterior> stages;

  public Landscape(Problem problem) {
    space = problem.space();
    start = space.start();
    stages = BLURS.stream().map(problem::rough).toList();
  }

  /** The log-posterior of a genome under the blur of a stage. */
  public double fitness(Genome genome, int stage) {
    return stages.get(stage).evaluate(decode(genome)).logPosterior();
  }

  /** The parameters that a genome stands for. */
  public Parameters decode(Genome genome) {
    Parameters parameters = start;
    List<Parameter> genes = space.genes();
    for (int gene = 0; gene < genes.size(); gene++) {
      Parameter parameter = genes.get(gene);
      Interval range = space.bounds(parameter);
      double share = genome.share(gene);
      parameters =
          parameters.with(
              parameter, parameter == Parameter.AGE ? age(range, share) : range.at(share));
    }
    return space.settle(parameters);
  }

  /** Even in the cube root: linear steps would starve young ages, and logarithmic ones old. */
  static double age(Interval range, double share) {
    double root = new Interval(FastMath.cbrt(range.low()), FastMath.cbrt(range.high())).at(share);
    return root * root * root;
  }
}
