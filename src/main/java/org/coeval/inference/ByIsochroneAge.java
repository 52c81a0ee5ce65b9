package org.coeval.inference;

import static org.coeval.model.ClusterParameters.AGE;
import static org.coeval.model.ClusterParameters.LOGAGE;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.coeval.density.Evaluation;
import org.coeval.density.LogDensity;
import org.coeval.inference.sample.Draw;
import org.coeval.likelihood.Posterior;
import org.coeval.likelihood.Posteriors;
import org.coeval.model.term.AgeScale;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.ParameterSpace;
import org.coeval.parameter.Parameters;
import org.coeval.parameter.Prior;
import org.coeval.problem.Problem;
import org.coeval.problem.SearchSpace;

/**
 * A posterior in which the age is that of the isochrone, and not the cluster's. The stars then say
 * nothing of the age scale, where otherwise each of their peaks would be a narrow diagonal ridge.
 */
final class ByIsochroneAge implements LogDensity {
  /** Far more than the fixed point takes for any likely error of the age scale. */
  private static final int MOST_ITERATIONS = 30;

  /**
   * Steps of Metropolis that redraw the age scale, where the age has a prior that may refuse one.
   */
  private static final int REDRAWS = 3;

  private final Problem problem;
  private final Posterior posterior;

  /** False where the user has bounded the cluster's own age, or the age scale is not fitted. */
  private final boolean applies;

  ByIsochroneAge(Posteriors posteriors) {
    problem = posteriors.problem();
    posterior = posteriors.binned();
    SearchSpace space = problem.space();
    applies =
        space.free().containsAll(List.of(AGE, AgeScale.ERROR))
            && space.bounds(AGE).equals(problem.assumptions().population().isochrones().ages());
  }

  @Override
  public ParameterSpace space() {
    return posterior.space();
  }

  @Override
  public List<Parameter> free() {
    return posterior.free();
  }

  @Override
  public boolean isCheap(Parameter parameter) {
    return posterior.isCheap(parameter);
  }

  @Override
  public double[] pulls(Parameters parameters) {
    return posterior.pulls(ofCluster(parameters));
  }

  /** The evaluation's own parameters have the cluster's age, and its mass. */
  @Override
  public Evaluation evaluate(Parameters parameters) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the fit was told to stop");
    }
    return following(posterior.evaluateWithMass(ofCluster(parameters)));
  }

  /** The cluster's parameters as this density takes them. */
  Parameters ofIsochrone(Parameters cluster) {
    return applies ? cluster.with(AGE, cluster.get(AGE) * factor(cluster)) : cluster;
  }

  /** A draw with the same isochrone and a new age scale, which costs no likelihood. */
  Draw redrawn(Draw draw, UniformRandomProvider random) {
    Prior prior = problem.priors().get(AgeScale.ERROR);
    int redraws = problem.assumptions().constraints().touch(AGE, LOGAGE) ? REDRAWS : 1;
    Draw now = draw;
    Parameters isochrone = ofIsochrone(draw.parameters());
    for (int step = 0; applies && prior != null && step < redraws; step++) {
      double error = prior.draw(random);
      if (space().bounds(AgeScale.ERROR).contains(error)) {
        Parameters other = ofCluster(isochrone.with(AgeScale.ERROR, error));
        double gain =
            (StatUtils.sumSq(problem.pulls(now.parameters()))
                    - StatUtils.sumSq(problem.pulls(other)))
                / 2;
        double before = prior.pull(now.parameters().get(AgeScale.ERROR));
        double ofScale = (before * before - prior.pull(error) * prior.pull(error)) / 2;
        if (FastMath.log(random.nextDouble()) < gain - ofScale) {
          now = new Draw(other, now.logDensity() + gain);
        }
      }
    }
    return now;
  }

  private Evaluation following(Evaluation found) {
    return found.as(
        found.parameters(), found.pulls(), changed -> following(found.update(ofCluster(changed))));
  }

  /** The cluster's own age may lie a little beyond the grid, as long as its isochrone does not. */
  private Parameters ofCluster(Parameters isochrone) {
    if (!applies) {
      return isochrone;
    }
    Parameters cluster = isochrone;
    double change = 1;
    for (int count = 0; count < MOST_ITERATIONS && Math.abs(change) > 1e-9; count++) {
      double age = isochrone.get(AGE) / Math.max(1e-6, factor(cluster));
      change = age / cluster.get(AGE) - 1;
      cluster = cluster.with(AGE, age);
    }
    return space().derive(cluster);
  }

  private double factor(Parameters cluster) {
    return problem.assumptions().model().ageFactor(cluster);
  }
}
