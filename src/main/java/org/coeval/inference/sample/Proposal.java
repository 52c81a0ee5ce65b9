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
 * A mixture with a part on each slice. All parts share one {@link Correction}, which is learnt from
 * earlier draws. Immutable.
 */
final class Proposal {
  /**
   * This fraction of draws has Student's tails, which keep the weights bounded (Hesterberg 1995).
   */
  private static final double DEFENSIVE = 0.06;

  private static final int FREEDOM = 4;

  /** The heights of slices are good to only about one, so they are first taken to this power. */
  private static final double TRUST_IN_HEIGHTS = 0.7;

  /** The part of the slices' weights that no update takes away, lest a peak be lost. */
  private static final double KEPT = 0.15;

  private final List<Slice> slices;
  private final double[] first;
  private final double[] weights;
  private final Correction correction;
  private final double[] logScales;
  private final double logStudent;

  /** A point, the slice that it came from, and its standardised coordinates there. */
  @SuppressWarnings("ArrayRecordComponent") // never compared or printed
  record Proposed(double[] point, int slice, double[] standard) {}

  private Proposal(List<Slice> slices, double[] first, double[] weights, Correction correction) {
    this.slices = slices;
    this.first = first;
    this.weights = weights;
    this.correction = correction;
    int size = slices.get(0).centre().length;
    double widths = correction.logVolume();
    logScales =
        IntStream.range(0, slices.size())
            .mapToDouble(
                index ->
                    FastMath.log(weights[index])
                        + Slice.logDeterminant(slices.get(index).root(), size)
                        - widths)
            .toArray();
    logStudent =
        Gamma.logGamma((FREEDOM + size) / 2.0)
            - Gamma.logGamma(FREEDOM / 2.0)
            - size / 2.0 * FastMath.log(FREEDOM / 2.0);
  }

  static Proposal on(List<Slice> slices) {
    double top = slices.stream().mapToDouble(Slice::height).max().orElseThrow();
    double[] weights =
        MathArrays.normalizeArray(
            slices.stream()
                .mapToDouble(
                    slice -> FastMath.exp(TRUST_IN_HEIGHTS * Math.max(-100, slice.height() - top)))
                .toArray(),
            1);
    return new Proposal(slices, weights, weights, Correction.none(slices.get(0).centre().length));
  }

  /**
   * {@code place}, from 0 to 1, picks the slice, so that a batch can be spread evenly over them.
   */
  Proposed draw(double place, UniformRandomProvider random) {
    int slice = Math.min(weights.length - 1, (int) new Cumulative(weights).position(place));
    double scale = random.nextDouble() < DEFENSIVE ? Randomness.studentScale(random, FREEDOM) : 1;
    double[] standard = correction.draw(scale, random);
    return new Proposed(slices.get(slice).at(standard), slice, standard);
  }

  /** Up to a constant that all proposals share. */
  double logDensity(double[] point) {
    double[] terms = new double[2 * slices.size()];
    for (int index = 0; index < slices.size(); index++) {
      double squares = correction.squares(slices.get(index).standardised(point));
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
  Proposal adapted(List<Proposed> draws, double[] drawWeights) {
    double trust = Correction.trust(1 / StatUtils.sumSq(drawWeights));
    double[] seen = new double[weights.length];
    IntStream.range(0, draws.size())
        .forEach(index -> seen[draws.get(index).slice] += drawWeights[index]);
    double[] mixed = new double[weights.length];
    Arrays.setAll(
        mixed,
        slice ->
            KEPT * first[slice]
                + (1 - KEPT) * (trust * seen[slice] + (1 - trust) * weights[slice]));
    return new Proposal(
        slices,
        first,
        mixed,
        correction.adapted(draws.stream().map(Proposed::standard).toList(), drawWeights));
  }
}
