package org.coeval.inference.sample;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.coeval.numeric.Cumulative;
import org.coeval.numeric.Randomness;

/**
 * A mixture with a part on each rung. All parts share one {@link Correction}, which is learnt from
 * earlier draws. Immutable.
 */
final class Proposal {
  /**
   * This fraction of draws has Student's tails, which keep the weights bounded (Hesterberg 1995).
   */
  private static final double DEFENSIVE = 0.06;

  private static final int FREEDOM = 4;

  /** The heights of rungs are good to only about one, so they are first taken to this power. */
  private static final double TRUST_IN_HEIGHTS = 0.7;

  /** The part of the rungs' weights that no update takes away, lest a peak be lost. */
  private static final double KEPT = 0.15;

  private final List<Rung> rungs;
  private final double[] first;
  private final double[] weights;
  private final Correction correction;
  private final double[] logScales;
  private final double logStudent;

  /** A point, the rung that it came from, and its standardised coordinates there. */
  @SuppressWarnings("ArrayRecordComponent") // never compared or printed
  record Draw(double[] point, int rung, double[] standard) {}

  private Proposal(List<Rung> rungs, double[] first, double[] weights, Correction correction) {
    this.rungs = rungs;
    this.first = first;
    this.weights = weights;
    this.correction = correction;
    int size = rungs.get(0).centre().length;
    double widths = correction.logVolume();
    logScales =
        IntStream.range(0, rungs.size())
            .mapToDouble(
                index ->
                    FastMath.log(weights[index])
                        + Rung.logDeterminant(rungs.get(index).root(), size)
                        - widths)
            .toArray();
    logStudent =
        Gamma.logGamma((FREEDOM + size) / 2.0)
            - Gamma.logGamma(FREEDOM / 2.0)
            - size / 2.0 * FastMath.log(FREEDOM / 2.0);
  }

  static Proposal on(List<Rung> rungs) {
    double top = rungs.stream().mapToDouble(Rung::height).max().orElseThrow();
    double[] weights =
        MathArrays.normalizeArray(
            rungs.stream()
                .mapToDouble(
                    rung -> FastMath.exp(TRUST_IN_HEIGHTS * Math.max(-100, rung.height() - top)))
                .toArray(),
            1);
    return new Proposal(rungs, weights, weights, Correction.none(rungs.get(0).centre().length));
  }

  /** {@code place}, from 0 to 1, picks the rung, so that a batch can be spread evenly over them. */
  Draw draw(double place, UniformRandomProvider random) {
    int rung = Math.min(weights.length - 1, (int) new Cumulative(weights).position(place));
    double scale = random.nextDouble() < DEFENSIVE ? Randomness.studentScale(random, FREEDOM) : 1;
    double[] standard = correction.draw(scale, random);
    return new Draw(rungs.get(rung).at(standard), rung, standard);
  }

  /** Up to a constant that all proposals share. */
  double logDensity(double[] point) {
    double[] terms = new double[2 * rungs.size()];
    for (int index = 0; index < rungs.size(); index++) {
      double squares = correction.squares(rungs.get(index).standardised(point));
      terms[2 * index] = logScales[index] - squares / 2;
      terms[2 * index + 1] =
          logScales[index]
              + logStudent
              - (FREEDOM + point.length) / 2.0 * FastMath.log1p(squares / FREEDOM);
    }
    double top = StatUtils.max(terms);
    double sum = 0;
    for (int index = 0; index < terms.length; index++) {
      sum += (index % 2 == 0 ? 1 - DEFENSIVE : DEFENSIVE) * FastMath.exp(terms[index] - top);
    }
    return top + FastMath.log(sum);
  }

  /** Nearer to these draws, whose weights sum to one. */
  Proposal adapted(List<Draw> draws, double[] drawWeights) {
    double trust = Correction.trust(1 / StatUtils.sumSq(drawWeights));
    double[] seen = new double[weights.length];
    IntStream.range(0, draws.size())
        .forEach(index -> seen[draws.get(index).rung] += drawWeights[index]);
    double[] mixed = new double[weights.length];
    Arrays.setAll(
        mixed,
        rung ->
            KEPT * first[rung] + (1 - KEPT) * (trust * seen[rung] + (1 - trust) * weights[rung]));
    return new Proposal(
        rungs,
        first,
        mixed,
        correction.adapted(draws.stream().map(Draw::standard).toList(), drawWeights));
  }
}
