package org.coeval.likelihood;

import static org.coeval.model.ClusterParameters.CLUSTER_MASS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.coeval.density.Evaluation;
import org.coeval.density.LogDensity;
import org.coeval.likelihood.kernel.Kernels;
import org.coeval.model.Cluster;
import org.coeval.model.ErrorMode;
import org.coeval.model.Fractions;
import org.coeval.model.IsochroneStars;
import org.coeval.model.MixturePart;
import org.coeval.model.Model;
import org.coeval.model.Resolution;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Gradient;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.problem.Problem;
import org.coeval.problem.SearchSpace;

/** The likelihood of a problem's stars, with its priors. Safe to share between threads. */
public final class Posterior implements LogDensity {

  static final MixturePart SINGLES = new MixturePart(IsochroneStars.SINGLE, ErrorMode.USUAL);

  final Model model;
  final StarArrays arrays;
  final Discretisation discretisation;
  private final Problem problem;
  private final double weight;
  private final List<MixturePart> parts;

  /** The parameters that only mix the kinds of star. */
  private final List<Parameter> mixing = new ArrayList<>();

  private final List<Parameter> free = new ArrayList<>();

  Posterior(Problem problem, StarArrays arrays, Discretisation discretisation) {
    this.problem = problem;
    this.arrays = arrays;
    this.discretisation = discretisation;
    model = problem.assumptions().model();
    weight = model.weight(arrays.possibleMembers());
    Fractions neutral = model.fractions(Parameters.NEUTRAL);
    Parameters highest = Parameters.NEUTRAL;
    for (Map.Entry<Parameter, Interval> bound : problem.space().bounds().entrySet()) {
      Parameter parameter = bound.getKey();
      highest = highest.with(parameter, bound.getValue().high());
      Fractions alone =
          model.fractions(Parameters.NEUTRAL.with(parameter, bound.getValue().high()));
      boolean mixes = !alone.equals(neutral);
      if (mixes) {
        mixing.add(parameter);
      }
      boolean leftOut =
          discretisation.singlesOnly()
              && mixes
              && alone.field() == neutral.field()
              && alone.membershipPower() == neutral.membershipPower();
      if (bound.getValue().width() > 0 && !leftOut) {
        free.add(parameter);
      }
    }
    parts =
        discretisation.singlesOnly() ? List.of(SINGLES) : parts(neutral, model.fractions(highest));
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
    return evaluation(parameters, cluster, mixture(cluster, Tracks.ALL));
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
    Mixture mixture = mixture(cluster, Tracks.ALL);
    return evaluation(withMass(parameters, cluster, mixture), cluster, mixture);
  }

  /** The same parameters with the cluster's mass filled in, if the model reports one. */
  public Parameters withMass(Parameters parameters) {
    if (!problem.space().reported().contains(CLUSTER_MASS)) {
      return parameters;
    }
    Cluster cluster = cluster(parameters);
    return withMass(parameters, cluster, mixture(cluster, segment -> 0));
  }

  /** See {@link ClusterMass#noise}; zero for a model that leaves it out. */
  public double massNoise(Parameters parameters) {
    if (!model.hasCountingNoise()) {
      return 0;
    }
    Cluster cluster = cluster(parameters);
    Fractions fractions = cluster.fractions();
    double unlikely = problem.unlikely().count(fractions);
    double variance =
        problem.stars().stream()
            .mapToDouble(star -> fractions.membership(star.membership()))
            .map(chance -> chance * (1 - chance))
            .sum();
    return ClusterMass.noise(
        cluster,
        arrays.members(fractions) + unlikely,
        variance + unlikely,
        mixture(cluster, segment -> 0).inWindow(fractions));
  }

  private Parameters withMass(Parameters parameters, Cluster cluster, Mixture mixture) {
    return problem.space().reported().contains(CLUSTER_MASS)
        ? parameters.with(
            CLUSTER_MASS,
            ClusterMass.of(
                cluster,
                arrays.members(cluster.fractions()) + problem.unlikely().count(cluster.fractions()),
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

  Tracks tracks(Cluster cluster, MixturePart part) {
    return new Tracks(cluster, problem.errors(), part, parts.indexOf(part), discretisation);
  }

  /** With the stars of each segment counted {@code factor} times. */
  Mixture mixture(Cluster cluster, ToDoubleFunction<ObservedSegment> factor) {
    List<Mixture.Scored> scored = new ArrayList<>();
    for (MixturePart part : parts) {
      Tracks tracks = tracks(cluster, part);
      double inWindow = tracks.lay(factor);
      scored.add(
          new Mixture.Scored(
              tracks, Kernels.densities(tracks.workspace.segments, arrays.blocks), inWindow));
    }
    return new Mixture(arrays, scored);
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

  private Gradient gradient(Evaluation at, Cluster cluster, Mixture mixture) {
    Gradient gradient = new LikelihoodGradient(this, at, cluster, mixture).gradient();
    problem.differentiatePriors(at.parameters(), gradient);
    problem.space().differentiateDerived(at.parameters(), gradient);
    return gradient;
  }

  /**
   * The usual errors first. An abundance is taken to rise or fall with its parameters, so a part
   * that is absent at both ends is left out.
   */
  private static List<MixturePart> parts(Fractions neutral, Fractions highest) {
    List<MixturePart> parts = new ArrayList<>();
    for (ErrorMode mode : ErrorMode.values()) {
      for (Fractions.Abundance one : highest.components()) {
        if (neutral.share(mode) + highest.share(mode) > 0
            && neutral.abundance(one.component()) + one.value() > 0) {
          parts.add(new MixturePart(one.component(), mode));
        }
      }
    }
    return List.copyOf(parts);
  }
}
