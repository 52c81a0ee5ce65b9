package org.coeval.inference.genetic;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.coeval.density.LogDensity;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;

/**
 * What a genetic search climbs: one density in stages, each sharper than the last. Safe between
 * threads.
 *
 * @param genes at most {@link Genome#GENES}
 * @param start holds the parameters that no gene encodes
 */
public record Landscape(List<Gene> genes, Parameters start, List<Stage> stages) {
  /** {@code value} gives the parameter for a place along the gene, from 0 to 1. */
  public record Gene(Parameter parameter, DoubleUnaryOperator value) {}

  /** {@code blur} says how far the density has been widened, for the trace. */
  public record Stage(double blur, LogDensity density) {}

  /** The log-density of a genome in one stage. */
  public double fitness(Genome genome, int stage) {
    return stages.get(stage).density.evaluate(decode(genome)).logPosterior();
  }

  /** The parameters that a genome stands for. */
  public Parameters decode(Genome genome) {
    Parameters parameters = start;
    for (int index = 0; index < genes.size(); index++) {
      Gene gene = genes.get(index);
      parameters = parameters.with(gene.parameter, gene.value.applyAsDouble(genome.share(index)));
    }
    return stages.get(0).density.space().settle(parameters);
  }
}
