package org.coeval.inference.sample;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;

/**
 * Importance weights with their largest replaced by the quantiles of a generalised Pareto
 * distribution that is fitted to them (Vehtari et al. 2024, JMLR 25, 72).
 *
 * @param weights they sum to one
 * @param shape that distribution's k. Above 0.7 the draws have missed a part of the density
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or printed
record SmoothedWeights(double[] weights, double shape) {
  static SmoothedWeights of(double[] logWeights) {
    double top = StatUtils.max(logWeights);
    double[] weights = Arrays.stream(logWeights).map(log -> FastMath.exp(log - top)).toArray();
    int[] rising =
        IntStream.range(0, weights.length)
            .boxed()
            .sorted(Comparator.comparingDouble(index -> weights[index]))
            .mapToInt(index -> index)
            .toArray();
    int tail = (int) Math.min(weights.length / 5.0, 3 * Math.sqrt(weights.length));
    int first = weights.length - tail;
    double threshold = weights[rising[first - 1]];
    double[] excesses =
        IntStream.range(0, tail)
            .mapToDouble(rank -> weights[rising[first + rank]] - threshold)
            .toArray();
    if (!(excesses[tail / 4] > 0)) {
      return new SmoothedWeights(MathArrays.normalizeArray(weights, 1), threshold > 0 ? 0 : 1);
    }
    double theta = theta(excesses);
    double fitted = shapeAt(theta, excesses);
    // The paper's weak prior: ten more draws that say 0.5.
    double shape = (tail * fitted + 5) / (tail + 10);
    for (int rank = 0; rank < tail; rank++) {
      double quantile =
          -fitted / theta * FastMath.expm1(-shape * FastMath.log1p(-(rank + 0.5) / tail)) / shape;
      weights[rising[first + rank]] = Math.min(1, threshold + quantile);
    }
    return new SmoothedWeights(MathArrays.normalizeArray(weights, 1), shape);
  }

  /** Kish's number of equal draws that would be as good. */
  double effective() {
    return 1 / StatUtils.sumSq(weights);
  }

  /** -k / σ, as the mean over a grid of its profile likelihood (Zhang and Stephens 2009). */
  private static double theta(double[] rising) {
    int points = 30 + (int) Math.sqrt(rising.length);
    double[] thetas = new double[points];
    Arrays.setAll(
        thetas,
        j ->
            1 / rising[rising.length - 1]
                + (1 - Math.sqrt(points / (j + 0.5))) / (3 * rising[rising.length / 4]));
    double[] profile = new double[points];
    for (int j = 0; j < points; j++) {
      double shape = shapeAt(thetas[j], rising);
      profile[j] = rising.length * (FastMath.log(-thetas[j] / shape) - shape - 1);
    }
    double top = StatUtils.max(profile);
    return MathArrays.linearCombination(
        thetas,
        MathArrays.normalizeArray(
            Arrays.stream(profile).map(log -> FastMath.exp(log - top)).toArray(), 1));
  }

  private static double shapeAt(double theta, double[] excesses) {
    return Arrays.stream(excesses)
        .map(excess -> FastMath.log1p(-theta * excess))
        .average()
        .orElseThrow();
  }
}
