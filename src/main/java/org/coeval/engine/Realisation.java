package org.coeval.engine;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.coeval.inference.Refinement;
import org.coeval.inference.Solution;
import org.coeval.inference.genetic.GeneticSearch;
import org.coeval.inference.genetic.TracePoint;
import org.coeval.inference.optimise.Peak;
import org.coeval.inference.start.SearchBox;
import org.coeval.likelihood.Posteriors;
import org.coeval.parameter.Parameters;
import org.coeval.store.Outcome;
import org.jspecify.annotations.Nullable;

/** Takes or simulates one catalogue, has it searched and refined, and reports to the local node. */
final class Realisation extends AbstractBehavior<Realisation.Command> {
  sealed interface Command {}

  record Prepared(Job.Prepared catalogue) implements Command {}

  record Searched(List<Parameters> starts, List<TracePoint> trace) implements Command {}

  record Refined(int index, Peak peak) implements Command {}

  record Solved(Solution solution) implements Command {}

  record Failed(Throwable cause) implements Command {}

  private final Job job;
  private final ActorRef<EvaluatorPool.Command> pool;
  private final ActorRef<LocalNode.Command> localNode;
  private final SortedMap<Integer, Peak> peaks = new TreeMap<>();
  private Job.@Nullable Prepared catalogue;
  private List<TracePoint> trace = List.of();
  private @Nullable Refinement refinement;
  private int awaited;

  private Realisation(
      ActorContext<Command> context,
      Job job,
      ActorRef<EvaluatorPool.Command> pool,
      ActorRef<LocalNode.Command> localNode) {
    super(context);
    this.job = job;
    this.pool = pool;
    this.localNode = localNode;
    compute(() -> new Prepared(job.prepare()));
  }

  static Behavior<Command> create(
      Job job, ActorRef<EvaluatorPool.Command> pool, ActorRef<LocalNode.Command> localNode) {
    return Behaviors.setup(context -> new Realisation(context, job, pool, localNode));
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(Prepared.class, this::onPrepared)
        .onMessage(Searched.class, this::onSearched)
        .onMessage(Refined.class, this::onRefined)
        .onMessage(Solved.class, this::onSolved)
        .onMessage(Failed.class, this::onFailed)
        .build();
  }

  private Behavior<Command> onPrepared(Prepared prepared) {
    catalogue = prepared.catalogue;
    GeneticSearch search = job.owner().search().begin(SearchBox.of(posteriors()), job.searchSeed());
    getContext()
        .watchWith(
            getContext()
                .spawn(
                    Breeder.create(
                        search,
                        pool,
                        getContext().getSelf(),
                        best -> job.show(BestSoFar.Stage.SEARCHING, best)),
                    "breeder"),
            new Failed(new IllegalStateException("the breeder stopped")));
    return this;
  }

  private Behavior<Command> onSearched(Searched searched) {
    trace = job.keepsTrace() ? searched.trace : List.of();
    job.show(BestSoFar.Stage.REFINING, searched.starts.get(0));
    refinement = Refinement.of(posteriors(), job.owner().search(), searched.starts);
    return startRound(refinement);
  }

  /** Peaks are kept in the order of their tasks, whichever ends first. */
  private Behavior<Command> onRefined(Refined refined) {
    peaks.put(refined.index, refined.peak);
    if (peaks.size() < awaited) {
      return this;
    }
    Refinement rounds = Objects.requireNonNull(refinement);
    rounds.advance(List.copyOf(peaks.values()));
    job.show(BestSoFar.Stage.REFINING, rounds.best());
    if (!rounds.isOver()) {
      return startRound(rounds);
    }
    Posteriors posteriors = posteriors();
    List<TracePoint> searched = trace;
    boolean sigmas = job.needsSigmas(Objects.requireNonNull(catalogue));
    compute(
        () -> {
          Solution solution = Solution.of(posteriors, rounds.peaks(), searched);
          return new Solved(sigmas ? solution.withSigmas(posteriors) : solution);
        });
    return this;
  }

  private Behavior<Command> onSolved(Solved solved) {
    Optional<Parameters> truth = Objects.requireNonNull(catalogue).truth();
    return end(new Outcome.Finished(job.key(), truth, solved.solution));
  }

  private Behavior<Command> onFailed(Failed failed) {
    getContext().getLog().warn("{} failed", job.key(), failed.cause);
    return end(new Outcome.Failed(job.key(), failed.cause.toString()));
  }

  private Behavior<Command> end(Outcome outcome) {
    localNode.tell(new LocalNode.Ended(getContext().getSelf(), outcome));
    return Behaviors.stopped();
  }

  private Behavior<Command> startRound(Refinement rounds) {
    List<Supplier<Peak>> tasks = rounds.tasks();
    peaks.clear();
    awaited = tasks.size();
    IntStream.range(0, awaited)
        .forEach(index -> compute(() -> new Refined(index, tasks.get(index).get())));
    return this;
  }

  private void compute(Supplier<Command> work) {
    pool.tell(
        new EvaluatorPool.Submit(new Task<>(work, Failed::new, getContext().getSelf(), false)));
  }

  private Posteriors posteriors() {
    return Objects.requireNonNull(catalogue).posteriors();
  }
}
