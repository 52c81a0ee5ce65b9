package org.coeval.likelihood;

import static org.coeval.model.ClusterParameters.CLUSTER_MASS;
import static org.coeval.model.ClusterParameters.MODULUS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.coeval.density.Evaluation;
import org.coeval.density.LogDensity;
import org.coeval.likelihood.kernel.Kernels;
import org.coeval.model.Cluster;
import org.coeval.model.Fractions;
import org.coeval.model.Model;
import org.coeval.model.Resolution;
import org.coeval.model.Sensitivity;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Gradient;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.parameter.Transform;
import org.coeval.problem.Problem;
import org.coeval.problem.SearchSpace;

/** The likelihood of a problem's stars, with its priors. Safe to share between threads. */
public final class Posterior implements LogDensity {
  static final DoubleUnaryOperator ALL = position -> 1;

  /** Of a long step of a parameter: far above the kernel's rounding. */
  private static final double PROBE = 1e-3;

  private final Problem problem;
  private final Model model;
  private final StarArrays arrays;
  private final Discretisation discretisation;
  private final double weight;
  private final List<Component> components;

  /** The parameters that only mix the kinds of star. */
  private final List<Parameter> mixing = new ArrayList<>();

  private final List<Parameter> free = new ArrayList<>();

  Posterior(Problem problem, StarArrays arrays, Discretisation discretisation) {
    this.problem = problem;
    this.arrays = arrays;
    this.discretisation = discretisation;
    model = problem.assumptions().model();
    weight = model.weight(arrays.possibleMembers());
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
        problem, new StarArrays(problem, problem.stars()), Discretisation.whole(problem));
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
    Cluster cluster = cluster(parameters);
    return evaluation(parameters, cluster, mixture(cluster, ALL));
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
    Mixture mixture = mixture(cluster, ALL);
    return evaluation(withMass(parameters, cluster, mixture), cluster, mixture);
  }

  /** The same parameters with the cluster's mass filled in, if the model reports one. */
  public Parameters withMass(Parameters parameters) {
    if (!problem.space().reported().contains(CLUSTER_MASS)) {
      return parameters;
    }
    Cluster cluster = cluster(parameters);
    return withMass(parameters, cluster, mixture(cluster, position -> 0));
  }

  private Parameters withMass(Parameters parameters, Cluster cluster, Mixture mixture) {
    return problem.space().reported().contains(CLUSTER_MASS)
        ? parameters.with(
            CLUSTER_MASS,
            ClusterMass.of(
                cluster,
                arrays.members(cluster.fractions()),
                mixture.inWindow(cluster.fractions())))
        : parameters;
  }

  Cluster cluster(Parameters parameters) {
    return model.cluster(
        problem.assumptions().population(),
        problem.assumptions().window(),
        parameters,
        discretisation.thinning());
  }

  Tracks tracks(Cluster cluster, Component component) {
    return new Tracks(cluster, problem.errors(), component, discretisation);
  }

  /** With the stars at each position along the sequence counted {@code factor} times. */
  Mixture mixture(Cluster cluster, DoubleUnaryOperator factor) {
    List<Mixture.Part> parts = new ArrayList<>();
    for (Component component : components) {
      Tracks tracks = tracks(cluster, component);
      double inWindow = tracks.lay(factor);
      parts.add(
          new Mixture.Part(
              tracks, Kernels.densities(tracks.workspace.segments, arrays.blocks), inWindow));
    }
    return new Mixture(arrays, parts);
  }

  /** The cluster's own fractions are not read, since {@code parameters} may have changed them. */
  private Evaluation evaluation(Parameters parameters, Cluster cluster, Mixture mixture) {
    return new Evaluation(
        parameters,
        mixture.density(model.fractions(parameters)),
        arrays.counts,
        pulls(parameters),
        weight,
        changed -> evaluation(changed, cluster, mixture),
        discretisation.takes(Resolution.Shortcut.EXACT_GRADIENTS)
            ? Optional.of(at -> gradient(at, cluster, mixture))
            : Optional.empty());
  }

  /** By one pass back through the mixture, the kernel, the tracks and the terms. */
  private Gradient gradient(Evaluation at, Cluster cluster, Mixture mixture) {
    Parameters values = at.parameters();
    Fractions fractions = model.fractions(values);
    MixtureSlopes slopes = new MixtureSlopes(mixture, arrays, fractions, at);
    Sensitivity sensitivity =
        new Sensitivity(cluster, values, discretisation.thinning(), slopes.byFractions());
    for (Mixture.Part part : mixture.parts()) {
      Component component = part.component();
      if (component.fraction(fractions) > 0) {
        Tracks tracks = part.tracks();
        if (!tracks.areHeld()) {
          tracks = tracks(cluster, component);
          tracks.lay(ALL);
        }
        TrackSlopes.add(
            tracks,
            arrays.blocks,
            slopes.byDensity(component),
            slopes.byInWindow(component),
            sensitivity);
      }
    }
    Gradient gradient = model.differentiate(values, sensitivity);
    for (Parameter parameter : free) {
      if (!gradient.has(parameter) && parameter != MODULUS) {
        gradient.add(parameter, differenced(at, parameter));
      }
    }
    problem.differentiatePriors(values, gradient);
    problem.space().differentiateDerived(values, gradient);
    return gradient;
  }

  /** Of the weighted log-likelihood, for a term that gives no slope of its own. */
  private double differenced(Evaluation at, Parameter parameter) {
    Transform transform = parameter.transform();
    double value = at.parameters().get(parameter);
    double step =
        problem
                .space()
                .bounds(parameter)
                .contains(transform.value(transform.coordinate(value) + PROBE))
            ? PROBE
            : -PROBE;
    Evaluation moved =
        evaluate(
            at.parameters().with(parameter, transform.value(transform.coordinate(value) + step)));
    return weight
        * (moved.logLikelihood() - at.logLikelihood())
        / (step * transform.stretch(value));
  }

  /** Without the kinds of star that this detail leaves out. */
  private Fractions drawn(Fractions fractions) {
    return discretisation.singlesOnly() ? fractions.withBinaries(0).withWideErrors(0) : fractions;
  }
}
