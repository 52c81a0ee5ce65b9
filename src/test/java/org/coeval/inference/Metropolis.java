package org.coeval.inference;

import static org.coeval.model.ClusterParameters.AGE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.coeval.density.Evaluation;
import org.coeval.density.LogDensity;
import org.coeval.numeric.Interval;
import org.coeval.numeric.Matrices;
import org.coeval.numeric.Randomness;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;

/**
 * A plain random walk, to hold the sampler to. It works in the parameters themselves, and in the
 * logarithm of the age, with hard bounds. It learns its steps while it warms up.
 */
final class Metropolis {
  private final LogDensity density;
  private final List<Parameter> free;
  private final UniformRandomProvider random;
  private final Parameters fixed;
  private final double[] widths;
  private double[] here;
  private Evaluation score;

  Metropolis(LogDensity density, Parameters start, long seed) {
    this.density = density;
    fixed = start;
    free = density.free();
    random = Randomness.stream(seed);
    here =
        free.stream()
            .mapToDouble(
                p ->
                    p == AGE
                        ? Math.log(density.space().bounds(p).clamp(start.get(p)))
                        : start.get(p))
            .toArray();
    widths = free.stream().mapToDouble(p -> p == AGE ? 0.02 : 0.003).toArray();
    score = at(here).orElseThrow();
  }

  /** A quarter as many steps again are taken first, and dropped. */
  List<Parameters> walk(int steps) {
    List<double[]> seen = new ArrayList<>();
    for (int step = 0; step < steps / 10; step++) {
      int axis = step % here.length;
      widths[axis] *= moveAlong(axis) ? 1.12 : 0.92;
      seen.add(here);
    }
    List<Parameters> kept = new ArrayList<>();
    RealMatrix root = root(seen);
    for (int step = -3 * steps / 20; step < steps; step++) {
      if (step % 3 == 0) {
        // Along one axis; in age, sometimes far enough to reach another peak.
        moveAlong(random.nextBoolean() ? free.indexOf(AGE) : random.nextInt(here.length));
      } else {
        double[] normal =
            DoubleStream.generate(() -> Randomness.normal(random)).limit(here.length).toArray();
        move(
            MathArrays.ebeAdd(
                here,
                MathArrays.scale(
                    2.4 / Math.sqrt(here.length) * (0.3 + 0.7 * random.nextDouble()),
                    root.operate(normal))));
      }
      if (step >= 0) {
        kept.add(score.parameters());
      } else {
        seen.add(here);
        root = step % (steps / 40) == -1 ? root(seen) : root;
      }
    }
    return kept;
  }

  private boolean moveAlong(int axis) {
    double[] there = here.clone();
    there[axis] += widths[axis] * Randomness.student(random, 1);
    return move(there);
  }

  private boolean move(double[] there) {
    Optional<Evaluation> tried =
        at(there)
            .filter(
                one -> Math.log(random.nextDouble()) < one.logPosterior() - score.logPosterior());
    if (tried.isPresent()) {
      here = there;
      score = tried.get();
    }
    return tried.isPresent();
  }

  private Optional<Evaluation> at(double[] place) {
    Parameters values = fixed;
    for (int axis = 0; axis < place.length; axis++) {
      double value = free.get(axis) == AGE ? Math.exp(place[axis]) : place[axis];
      Interval bounds = density.space().bounds(free.get(axis));
      if (Math.abs(bounds.clamp(value) - value) > 1e-12) {
        return Optional.empty();
      }
      values = values.with(free.get(axis), value);
    }
    return Optional.of(density.evaluate(density.space().settle(values)));
  }

  private static RealMatrix root(List<double[]> seen) {
    RealMatrix covariance =
        new Covariance(seen.subList(seen.size() / 4, seen.size()).toArray(double[][]::new))
            .getCovarianceMatrix();
    return Matrices.root(Matrices.damped(covariance, 1e-12));
  }
}
