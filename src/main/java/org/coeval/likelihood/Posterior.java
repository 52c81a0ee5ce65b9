package org.coeval.likelihood;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.coeval.population.Parameter;
import org.coeval.population.Parameters;
import org.coeval.population.Sequence;

/** The likelihood of a problem's stars, with its priors. Safe to share between threads. */
public final class Posterior {
  /** The parameters that only mix the components. */
  public static final List<Parameter> SHARES =
      List.of(Parameter.FIELD, Parameter.BINARIES, Parameter.WIDE_ERRORS);

  private final Problem problem;
  private final Sample sample;
  private final Detail detail;
  private final double weight;
  private final List<Component> components;

  Posterior(Problem problem, Sample sample, Detail detail) {
    this.problem = problem;
    this.sample = sample;
    this.detail = detail;
    weight = problem.assumptions().model().weight(StatUtils.sum(sample.membership));
    components =
        Stream.of(Component.values())
            .filter(component -> !component.isBinary() || allows(Parameter.BINARIES))
            .filter(component -> !component.isWide() || allows(Parameter.WIDE_ERRORS))
            .toList();
  }

  public SearchSpace space() {
    return problem.space();
  }

  /** The free parameters that this posterior depends on. */
  public List<Parameter> free() {
    return space().free().stream()
        .filter(p -> (p != Parameter.BINARIES && p != Parameter.WIDE_ERRORS) || allows(p))
        .toList();
  }

  /** Scores parameters that {@link SearchSpace#settle} has passed. */
  public Evaluation evaluate(Parameters parameters) {
    return evaluation(parameters, mixture(tracks(parameters), Tracks::segments));
  }

  /** The same, cheaply, for parameters that differ from {@code known} only in {@link #SHARES}. */
  public Evaluation remix(Evaluation known, Parameters parameters) {
    return evaluation(parameters, known.mixture());
  }

  Map<Component, Tracks> tracks(Parameters parameters) {
    Sequence sequence = problem.assumptions().population().sequence(parameters);
    Map<Component, Tracks> tracks = new EnumMap<>(Component.class);
    for (Component component : components) {
      tracks.put(component, new Tracks(problem, parameters, sequence, component, detail));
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
                    Kernels.BEST.densities(
                        segments.apply(track), sample.blocks, component.varianceScale()),
                    track.inWindow())));
    return new Mixture(sample, parts);
  }

  private Evaluation evaluation(Parameters parameters, Mixture mixture) {
    return new Evaluation(parameters, mixture, problem.pulls(parameters), weight);
  }

  private boolean allows(Parameter share) {
    return !detail.singlesOnly()
        && space().bounds().containsKey(share)
        && space().bounds(share).high() > 0;
  }
}
