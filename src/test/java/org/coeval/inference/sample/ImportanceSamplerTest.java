package org.coeval.inference.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.coeval.density.Evaluation;
import org.coeval.density.LogDensity;
import org.coeval.density.NormalSample;
import org.coeval.numeric.Interval;
import org.coeval.numeric.Randomness;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.ParameterSpace;
import org.coeval.parameter.Parameters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On densities whose answers are known. The ridge runs along a scale from 0.01 to 100. */
class ImportanceSamplerTest {
  private static final Parameter SCALE =
      Parameter.named("scale", "").role(Parameter.Role.PRIMARY).build();
  private static final Parameter X = Parameter.named("x", "").role(Parameter.Role.PRIMARY).build();

  /** Minus twice the log-density is the sum of the pulls' squares. */
  private record Pulled(Map<Parameter, Interval> bounds, Function<Parameters, double[]> of)
      implements LogDensity {
    @Override
    public ParameterSpace space() {
      return () -> bounds;
    }

    @Override
    public Evaluation evaluate(Parameters values) {
      return new Evaluation(values, new double[] {1}, pulls(values), 1, this::evaluate);
    }

    @Override
    public double[] pulls(Parameters values) {
      return of.apply(values);
    }
  }

  private static Map<Parameter, Interval> bounds(Interval x) {
    Map<Parameter, Interval> bounds = new LinkedHashMap<>();
    bounds.put(SCALE, new Interval(0.01, 100));
    bounds.put(X, x);
    return bounds;
  }

  private static Parameters at(double scale, double x) {
    return Parameters.NEUTRAL.with(SCALE, scale).with(X, x);
  }

  private static double log(Parameters values) {
    return Math.log10(values.get(SCALE));
  }

  private static List<Parameters> draws(LogDensity density, Parameter ridge, Parameters... peaks) {
    ImportanceSampler sampler = new ImportanceSampler(density, List.of(peaks), ridge, 1, 1);
    sampler.finish();
    assertThat(sampler.health().effective()).isGreaterThanOrEqualTo(300);
    return sampler.resampled(4000, Randomness.stream(2)).stream().map(Draw::parameters).toList();
  }

  private static DescriptiveStatistics of(
      List<Parameters> draws, ToDoubleFunction<Parameters> value) {
    return new DescriptiveStatistics(draws.stream().mapToDouble(value).toArray());
  }

  @Test
  void aCurvedRidgeInTwentyDimensionsHasItsKnownMoments() {
    List<Parameter> more =
        IntStream.range(0, 18).mapToObj(i -> Parameter.named("y" + i, "").build()).toList();
    Map<Parameter, Interval> bounds = bounds(new Interval(-10, 10));
    more.forEach(one -> bounds.put(one, new Interval(-10, 10)));
    LogDensity ridge =
        new Pulled(
            bounds,
            values ->
                DoubleStream.concat(
                        DoubleStream.of(
                            log(values) / 0.3,
                            (values.get(X) - 4 * log(values) * log(values)) / 0.1),
                        more.stream().mapToDouble(one -> (values.get(one) - values.get(X)) / 0.2))
                    .toArray());

    List<Parameters> draws = draws(ridge, SCALE, at(1, 0));

    assertThat(of(draws, ImportanceSamplerTest::log).getStandardDeviation())
        .isCloseTo(0.3, withinPercentage(8));
    assertThat(of(draws, values -> values.get(X)).getMean()).isCloseTo(4 * 0.09, within(0.06));
    assertThat(of(draws, values -> values.get(more.get(7)) - values.get(X)).getStandardDeviation())
        .isCloseTo(0.2, withinPercentage(8));
  }

  /** They are equally high, and the second is three times as wide. */
  @Test
  void twoSeparatePeaksAreWeighedByTheirMass() {
    LogDensity two =
        new Pulled(
            bounds(new Interval(-10, 10)),
            values ->
                log(values) < 0
                    ? new double[] {(log(values) + 1) / 0.05, (values.get(X) - 2) / 0.1}
                    : new double[] {(log(values) - 1) / 0.05, (values.get(X) + 2) / 0.3});
    assertThat(
            of(draws(two, SCALE, at(0.1, 2), at(10, -2)), values -> log(values) > 0 ? 1 : 0)
                .getMean())
        .isCloseTo(0.75, within(0.04));
  }

  /**
   * Only one of two equal peaks is given, and the other differs from it in ten nuisance parameters
   * alone.
   */
  @Test
  void aPeakThatOnlyAFewDrawsReachIsFoundOnASecondTry() {
    double apart = 1.4;
    List<Parameter> more =
        IntStream.range(0, 10).mapToObj(i -> Parameter.named("y" + i, "").build()).toList();
    Map<Parameter, Interval> bounds = bounds(new Interval(-30, 30));
    more.forEach(one -> bounds.put(one, new Interval(-30, 30)));
    Predicate<Parameters> isOther =
        values -> more.stream().mapToDouble(values::get).sum() > 5 * apart;
    LogDensity two =
        new Pulled(
            bounds,
            values ->
                DoubleStream.concat(
                        DoubleStream.of(log(values) / 0.3, values.get(X)),
                        more.stream()
                            .mapToDouble(
                                one -> values.get(one) - (isOther.test(values) ? apart : 0)))
                    .toArray());
    assertThat(of(draws(two, SCALE, at(1, 0)), values -> isOther.test(values) ? 1 : 0).getMean())
        .isCloseTo(0.5, within(0.06));
  }

  /**
   * A thin shell in ten dimensions is like no sum of a few Gaussians. The three tries of
   * docs/method.md make 6,000, 10,800 and 20,400 draws.
   */
  @Test
  void aDensityThatNoTrySettlesIsGivenUpAndSaidToBeUnsettled() {
    List<Parameter> more =
        IntStream.range(0, 10).mapToObj(i -> Parameter.named("y" + i, "").build()).toList();
    Map<Parameter, Interval> bounds = bounds(new Interval(-10, 10));
    bounds.put(SCALE, new Interval(1, 1));
    more.forEach(one -> bounds.put(one, new Interval(-10, 10)));
    AtomicInteger calls = new AtomicInteger();
    LogDensity shell =
        new Pulled(
            bounds,
            values -> {
              calls.incrementAndGet();
              double squares =
                  more.stream().mapToDouble(one -> values.get(one) * values.get(one)).sum();
              return new double[] {values.get(X), (Math.sqrt(squares) - 5) / 0.001};
            });
    ImportanceSampler sampler =
        new ImportanceSampler(shell, List.of(at(1, 0).with(more.get(0), 5)), SCALE, 1, 1);

    int draws = 0;
    while (!sampler.isOver()) {
      calls.set(0);
      List<ImportanceSampler.Work> found = sampler.tasks().stream().map(Supplier::get).toList();
      // A walk along the ridges is one task.
      draws += found.size() > 1 ? calls.get() : 0;
      sampler.advance(found);
    }

    assertThat(draws).isEqualTo(6_000 + 10_800 + 20_400);
    assertThat(sampler.health().isSettled()).isFalse();
  }

  /** The median of a half-normal distribution is 0.6745 of its σ. */
  @Test
  void aScaleThatNothingConstrainsIsFlatInItsLogarithmAndABoundCutsANormalInHalf() {
    List<Parameters> draws =
        draws(
            new Pulled(bounds(new Interval(0, 10)), values -> new double[] {values.get(X) / 0.2}),
            SCALE,
            at(3, 0));
    assertThat(of(draws, ImportanceSamplerTest::log).getPercentile(25)).isCloseTo(-1, within(0.15));
    assertThat(of(draws, ImportanceSamplerTest::log).getPercentile(75)).isCloseTo(1, within(0.15));
    assertThat(of(draws, values -> values.get(X)).getPercentile(50))
        .isCloseTo(0.1349, within(0.015));
  }

  /**
   * Under Jeffreys' prior the mean of n draws has Student's distribution, of variance s² / (n - 3).
   */
  @Test
  void theMeanOfASmallNormalSampleHasStudentsVariance() {
    NormalSample sample = new NormalSample(12, new Interval(-20, 20), new Interval(0.1, 50));
    DescriptiveStatistics mean =
        of(
            draws(sample, NormalSample.SIGMA, NormalSample.at(3, 2)),
            values -> values.get(NormalSample.MEAN));
    assertThat(mean.getMean()).isCloseTo(3, within(0.08));
    assertThat(mean.getStandardDeviation()).isCloseTo(2.0 / 3, withinPercentage(10));
  }

  @Test
  void withTheRidgeFixedTheRestIsStillSampled() {
    Map<Parameter, Interval> bounds = bounds(new Interval(-10, 10));
    bounds.put(SCALE, new Interval(2, 2));
    List<Parameters> draws =
        draws(
            new Pulled(bounds, values -> new double[] {(values.get(X) - 1) / 0.5}),
            SCALE,
            at(2, 1));
    assertThat(draws).allMatch(values -> values.get(SCALE) == 2);
    assertThat(of(draws, values -> values.get(X)).getStandardDeviation())
        .isCloseTo(0.5, withinPercentage(8));
  }

  /** A uniform deviate to the power -k has a Pareto tail of shape k. One estimate errs by 0.08. */
  @ParameterizedTest
  @ValueSource(doubles = {0.3, 0.9})
  void theTailOfTheWeightsGivesItsShape(double shape) {
    Random random = new Random(1);
    DoubleStream shapes =
        DoubleStream.generate(
            () ->
                SmoothedWeights.of(random.doubles(20_000).map(u -> -shape * Math.log(u)).toArray())
                    .shape());
    assertThat(shapes.limit(30).average().orElseThrow()).isCloseTo(shape, within(0.04));
  }
}
