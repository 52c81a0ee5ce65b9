package org.coeval.density;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.ParameterSpace;
import org.coeval.parameter.Parameters;
import org.coeval.parameter.Prior;
import org.coeval.parameter.Transform;

/** Draws from one normal distribution, whose mean and standard deviation are the parameters. */
public final class NormalSample implements LogDensity {
  public static final Parameter MEAN =
      Parameter.named("mean", "").transform(Transform.linear(1)).build();
  public static final Parameter SIGMA =
      Parameter.named("sigma", "").transform(Transform.logarithmic(1)).build();

  private final double[] data;
  private final Map<Parameter, Interval> bounds = new LinkedHashMap<>();
  private final List<Prior> onMean;

  /** Its draws are shifted and scaled to have exactly a mean of 3 and an rms about that of 2. */
  public NormalSample(int size, Interval means, Interval sigmas, Prior... onMean) {
    Random random = new Random(size);
    double[] raw = DoubleStream.generate(random::nextGaussian).limit(size).toArray();
    double mean = StatUtils.mean(raw);
    double rms = Math.sqrt(StatUtils.populationVariance(raw));
    data = Arrays.stream(raw).map(x -> 3 + 2 * (x - mean) / rms).toArray();
    bounds.put(MEAN, means);
    bounds.put(SIGMA, sigmas);
    this.onMean = List.of(onMean);
  }

  public static Parameters at(double mean, double sigma) {
    return Parameters.NEUTRAL.with(MEAN, mean).with(SIGMA, sigma);
  }

  @Override
  public ParameterSpace space() {
    return () -> bounds;
  }

  @Override
  public Evaluation evaluate(Parameters values) {
    double sigma = values.get(SIGMA);
    double[] densities =
        Arrays.stream(data)
            .map(
                x ->
                    Math.exp(-Math.pow((x - values.get(MEAN)) / sigma, 2) / 2)
                            / (sigma * Math.sqrt(2 * Math.PI))
                        + 1e-18)
            .toArray();
    return new Evaluation(values, densities, pulls(values), 1, this::evaluate);
  }

  @Override
  public double[] pulls(Parameters values) {
    return onMean.stream().mapToDouble(prior -> prior.pull(values.get(MEAN))).toArray();
  }
}
