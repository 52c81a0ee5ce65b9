package org.coeval.likelihood;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.coeval.density.Evaluation;
import org.coeval.density.LogDensity;
import org.coeval.likelihood.kernel.Kernels;
import org.coeval.likelihood.kernel.Segment;
import org.coeval.model.Cluster;
import org.coeval.model.Fractions;
import org.coeval.model.Model;
import org.coeval.model.Problem;
import org.coeval.model.SearchSpace;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;

/** The likelihood of a problem's stars, with its priors. Safe to share between threads. */
public final class Posterior implements LogDensity {
  private final Problem problem;
  private final Model model;
  private final Sample sample;
  private final Detail detail;
  private final double weight;
  private final List<Component> components;

  /** The parameters that only mix the kinds of star. */
  private final List<Parameter> mixing = new ArrayList<>();

  private final List<Parameter> free = new ArrayList<>();

  Posterior(Problem problem, Sample sample, Detail detail) {
    this.problem = problem;
    this.sample = sample;
    this.detail = detail;
    model = problem.assumptions().model();
    weight = model.weight(StatUtils.sum(sample.membership));
    Parameters highest = Parameters.NEUTRAL;
    for (Map.Entry<Parameter, Interval> bound : problem.space().bounds().entrySet()) {
      Parameter parameter = bound.getKey();
      highest = highest.with(parameter, bound.getValue().high());
      Fractions alone =
          model.fractions(Parameters.NEUTRAL.with(parameter, bound.getValue().high()));
      boolean mixes = !alone.equals(Fractions.NONE);
      if (mixes) {
        mixing.add(parameter);
      }
      if (bound.getValue().width() > 0 && !(mixes && drawn(alone).equals(Fractions.NONE))) {
        free.add(parameter);
      }
    }
    Fractions most = drawn(model.fractions(highest));
    components =
        Stream.of(Component.values())
            .filter(component -> !component.isBinary() || most.binaries() > 0)
            .filter(component -> !component.isWide() || most.wideErrors() > 0)
            .toList();
  }

  /** The whole model on all the stars. */
  public static Posterior of(Problem problem) {
    return new Posterior(
        problem,
        new Sample(problem.stars(), problem.field()),
        Detail.whole(problem.assumptions().model()));
  }

  @Override
  public SearchSpace space() {
    return problem.space();
  }

  @Override
  public List<Parameter> free() {
    return Collections.unmodifiableList(free);
  }

  @Override
  public Evaluation evaluate(Parameters parameters) {
    return evaluation(parameters, mixture(tracks(cluster(parameters)), Tracks::segments));
  }

  @Override
  public double[] pulls(Parameters parameters) {
    return problem.pulls(parameters);
  }

  @Override
  public boolean isCheap(Parameter parameter) {
    return mixing.contains(parameter);
  }

  /** The same as {@link #evaluate}, with the cluster's mass filled in for little more. */
  public Evaluation evaluateWithMass(Parameters parameters) {
    Cluster cluster = cluster(parameters);
    Map<Component, Tracks> tracks = tracks(cluster);
    return evaluation(
        ClusterMass.addTo(parameters, problem, cluster, tracks), mixture(tracks, Tracks::segments));
  }

  /** The same parameters with the cluster's mass filled in, if the model reports one. */
  public Parameters withMass(Parameters parameters) {
    Cluster cluster = cluster(parameters);
    return ClusterMass.addTo(parameters, problem, cluster, tracks(cluster));
  }

  Cluster cluster(Parameters parameters) {
    return model.cluster(
        problem.assumptions().population(),
        problem.assumptions().window(),
        parameters,
        detail.thinning());
  }

  Map<Component, Tracks> tracks(Cluster cluster) {
    Map<Component, Tracks> tracks = new EnumMap<>(Component.class);
    for (Component component : components) {
      tracks.put(component, new Tracks(cluster, problem.errors(), component, detail));
    }
    return tracks;
  }

  Mixture mixture(Map<Component, Tracks> tracks, Function<Tracks, List<Segment>> segments) {
    List<Mixture.Part> parts = new ArrayList<>();
    tracks.forEach(
        (component, track) ->
            parts.add(
                new Mixture.Part(
                    component,
                    Kernels.densities(
                        segments.apply(track), sample.blocks, component.varianceScale()),
                    track.inWindow())));
    return new Mixture(sample, parts);
  }

  private Evaluation evaluation(Parameters parameters, Mixture mixture) {
    return new Evaluation(
        parameters,
        mixture.density(model.fractions(parameters)),
        pulls(parameters),
        weight,
        changed -> evaluation(changed, mixture));
  }

  /** Without the kinds of star that this detail leaves out. */
  private Fractions drawn(Fractions fractions) {
    return detail.singlesOnly() ? fractions.withBinaries(0).withWideErrors(0) : fractions;
  }
}
