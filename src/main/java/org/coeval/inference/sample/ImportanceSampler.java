package org.coeval.inference.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.coeval.density.Evaluation;
import org.coeval.density.LogDensity;
import org.coeval.numeric.Cumulative;
import org.coeval.numeric.Randomness;
import org.coeval.numeric.Rounds;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.jspecify.annotations.Nullable;

/**
 * Adaptive importance sampling. A {@link RidgeWalk} of Laplace approximations is the first
 * proposal; each round's draws are weighted by the true density, and correct the proposal for the
 * next.
 */
public final class ImportanceSampler implements Rounds<ImportanceSampler.Work> {
  /** Enough effective draws for a median to 0.07 of a standard deviation. */
  private static final double WANTED = 300;

  /** Above this the weights have no usable variance (Vehtari et al. 2024). */
  private static final double LARGEST_SHAPE = 0.7;

  /** The draws of one task, and the tasks of each round. The last entry ends the work. */
  private static final int BATCH = 100;

  private static final List<Integer> ROUNDS = List.of(4, 4, 4, 4, 4, 4, 4, 4, 6, 6, 8, 8);

  /** More effort lengthens only the rounds after these, whose proposal is still poor. */
  private static final int LEARNING_ROUNDS = 3;

  /** The draws that a new try starts from. Most lead back to a ridge that is known. */
  private static final int RESTARTS = 24;

  /** How many times as long each try's rounds are: a later one has more ridges to cover. */
  private static final List<Integer> TRIES = List.of(1, 2, 4);

  /** A proposal learns from weights that are flattened until they count for this many draws. */
  private static final double LEARNING_DRAWS = 40;

  private final Unbounded density;
  private final double effort;
  private final long seed;
  private final List<Particle> particles = new ArrayList<>();

  /**
   * Each round's weights count in proportion to its efficiency, which makes the sum least noisy.
   */
  private double[] logWeights = new double[0];

  private @Nullable SmoothedWeights weights;
  private List<Supplier<Work>> tasks;
  private @Nullable Proposal proposal;
  private @Nullable RidgeWalk walkedSoFar;
  private int attempt;
  private int evaluations;
  private int round;

  /** What one task gives. */
  public sealed interface Work {}

  private record Walked(RidgeWalk ridge) implements Work {}

  private record Batch(List<Particle> particles) implements Work {}

  private record Particle(Proposal.Proposed proposed, Draw sampled, double logWeight) {}

  /**
   * Prepares to sample about some peaks, the highest first.
   *
   * @param ridge the parameter in which the density may be flat or have several peaks. It must be
   *     above zero, and its prior is flat in the logarithm; the others' are flat in the value
   * @param effort one or more: multiplies the effective draws that are wanted
   */
  public ImportanceSampler(
      LogDensity target, List<Parameters> peaks, Parameter ridge, double effort, long seed) {
    this.effort = effort;
    density = new Unbounded(target, peaks.get(0), ridge);
    this.seed = seed;
    tasks =
        List.of(
            () -> new Walked(RidgeWalk.from(density, peaks.stream().map(density::place).toList())));
  }

  @Override
  public boolean isOver() {
    return tasks.isEmpty();
  }

  @Override
  public List<Supplier<Work>> tasks() {
    return tasks;
  }

  @Override
  public void advance(List<Work> found) {
    if (found.get(0) instanceof Walked walked) {
      walkedSoFar = walked.ridge;
      evaluations += walked.ridge.evaluations();
      drawFrom(Proposal.on(walked.ridge.slices()));
      return;
    }
    List<Particle> drawn =
        found.stream().flatMap(work -> ((Batch) work).particles.stream()).toList();
    double[] logs = drawn.stream().mapToDouble(Particle::logWeight).toArray();
    double efficiency = FastMath.log(SmoothedWeights.of(logs).effective() / logs.length);
    logWeights =
        MathArrays.concatenate(
            logWeights, Arrays.stream(logs).map(log -> log + efficiency).toArray());
    particles.addAll(drawn);
    evaluations += drawn.size();
    weights = SmoothedWeights.of(logWeights);
    if (round == ROUNDS.size() && attempt + 1 < TRIES.size() && !health().isSettled()) {
      restart();
    } else if (round == ROUNDS.size()
        || (weights.effective() >= effort * WANTED && weights.shape() < LARGEST_SHAPE)) {
      tasks = List.of();
    } else {
      drawFrom(
          Objects.requireNonNull(proposal)
              .adapted(
                  particles.stream().map(Particle::proposed).toList(),
                  flattened(weights.weights())));
    }
  }

  /**
   * Once it is over: this many draws of equal weight, by systematic resampling, in random order.
   */
  public List<Draw> resampled(int count, UniformRandomProvider random) {
    Cumulative below = new Cumulative(Objects.requireNonNull(weights).weights());
    double start = random.nextDouble();
    List<Draw> chosen = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      chosen.add(
          particles.get(
                  Math.min(particles.size() - 1, (int) below.position((index + start) / count)))
              .sampled);
      Collections.swap(chosen, index, random.nextInt(index + 1));
    }
    return chosen;
  }

  /** Once it is over. */
  public SamplerHealth health() {
    SmoothedWeights now = Objects.requireNonNull(weights);
    return new SamplerHealth(
        Objects.requireNonNull(walkedSoFar).slices().size(),
        evaluations,
        now.effective(),
        now.shape());
  }

  /** The heaviest draws mark what the ridge missed, such as a peak in the nuisance parameters. */
  private void restart() {
    RidgeWalk known = Objects.requireNonNull(walkedSoFar);
    List<double[]> heaviest =
        IntStream.range(0, particles.size())
            .boxed()
            .sorted(Comparator.comparingDouble(index -> -logWeights[index]))
            .limit(RESTARTS)
            .map(index -> particles.get(index).proposed.point())
            .toList();
    tasks = List.of(() -> new Walked(RidgeWalk.explored(known, heaviest)));
    particles.clear();
    logWeights = new double[0];
    round = 0;
    attempt++;
  }

  private void drawFrom(Proposal next) {
    proposal = next;
    double length = round < LEARNING_ROUNDS ? 1 : effort * TRIES.get(attempt);
    int batches = (int) Math.ceil(ROUNDS.get(round) * length);
    round++;
    long roundSeed = Randomness.branch(seed, round + attempt * ROUNDS.size());
    tasks =
        IntStream.range(0, batches)
            .<Supplier<Work>>mapToObj(
                batch -> () -> batch(next, batch, batches, Randomness.branch(roundSeed, batch)))
            .toList();
  }

  private Batch batch(Proposal from, int batch, int batches, long batchSeed) {
    UniformRandomProvider random = Randomness.stream(batchSeed);
    List<Particle> drawn = new ArrayList<>();
    for (int index = 0; index < BATCH; index++) {
      Proposal.Proposed draw =
          from.draw((batch * BATCH + index + random.nextDouble()) / (batches * BATCH), random);
      Evaluation there = density.original(draw.point());
      double logWeight =
          there.logPosterior() - StatUtils.sumSq(draw.point()) / 2 - from.logDensity(draw.point());
      drawn.add(
          new Particle(
              draw,
              new Draw(there.parameters(), there.logPosterior()),
              Double.isNaN(logWeight) ? Double.NEGATIVE_INFINITY : logWeight));
    }
    return new Batch(drawn);
  }

  private static double[] flattened(double[] weights) {
    double[] flat = weights;
    for (int step = 0; step < 20 && 1 / StatUtils.sumSq(flat) < LEARNING_DRAWS; step++) {
      flat =
          MathArrays.normalizeArray(
              Arrays.stream(flat).map(weight -> FastMath.pow(weight, 0.8)).toArray(), 1);
    }
    return flat;
  }
}
