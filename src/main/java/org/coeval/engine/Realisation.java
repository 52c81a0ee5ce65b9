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
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.coeval.inference.BestSoFar;
import org.coeval.inference.Climber;
import org.coeval.inference.PosteriorSampler;
import org.coeval.inference.Refinement;
import org.coeval.inference.Solution;
import org.coeval.inference.genetic.GeneticSearch;
import org.coeval.inference.genetic.TracePoint;
import org.coeval.inference.optimise.Peak;
import org.coeval.inference.start.SearchBox;
import org.coeval.input.InputException;
import org.coeval.numeric.Rounds;
import org.coeval.parameter.Parameters;
import org.coeval.store.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * Takes or simulates one catalogue, has it searched, refined and sampled, and reports to its node.
 */
final class Realisation extends AbstractBehavior<Realisation.Command> {
  sealed interface Command {}

  record Prepared(Job.Prepared catalogue) implements Command {}

  record Searched(List<Parameters> starts, List<TracePoint> trace) implements Command {}

  /** A task of a round has ended; {@code filing} takes its result in, on this actor's thread. */
  record Computed(Runnable filing) implements Command {}

  record Solved(Solution solution) implements Command {}

  record Finished(Outcome.Finished outcome) implements Command {}

  record Failed(Throwable cause) implements Command {}

  private final Job job;
  private final ActorRef<EvaluatorPool.Command> pool;
  private final ActorRef<LocalNode.Command> node;
  private Job.@Nullable Prepared catalogue;

  private Realisation(
      ActorContext<Command> context,
      Job job,
      ActorRef<EvaluatorPool.Command> pool,
      ActorRef<LocalNode.Command> node) {
    super(context);
    this.job = job;
    this.pool = pool;
    this.node = node;
    compute(() -> new Prepared(job.prepare()));
  }

  static Behavior<Command> create(
      Job job, ActorRef<EvaluatorPool.Command> pool, ActorRef<LocalNode.Command> node) {
    return Behaviors.setup(context -> new Realisation(context, job, pool, node));
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(Prepared.class, this::onPrepared)
        .onMessage(Searched.class, this::onSearched)
        .onMessage(Computed.class, this::onComputed)
        .onMessage(Solved.class, this::onSolved)
        .onMessage(Finished.class, finished -> end(finished.outcome))
        .onMessage(Failed.class, this::onFailed)
        .build();
  }

  private Behavior<Command> onPrepared(Prepared prepared) {
    catalogue = prepared.catalogue;
    Optional<Parameters> start = job.climbsFrom(prepared.catalogue);
    if (start.isPresent()) {
      compute(
          () -> {
            Peak peak = new Climber(prepared.catalogue.posteriors()).climb(start.get());
            return new Finished(
                job.outcome(
                    prepared.catalogue,
                    job.solution(prepared.catalogue, List.of(peak), List.of())));
          });
      return this;
    }
    GeneticSearch search =
        job.owner().search().begin(SearchBox.of(prepared.catalogue.posteriors()), job.searchSeed());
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
    Job.Prepared prepared = Objects.requireNonNull(catalogue);
    List<TracePoint> trace = job.keepsTrace() ? searched.trace : List.of();
    job.show(BestSoFar.Stage.REFINING, searched.starts.get(0));
    Refinement refinement =
        Refinement.of(prepared.posteriors(), job.owner().search(), searched.starts);
    startRound(
        refinement,
        () -> job.show(BestSoFar.Stage.REFINING, refinement.best()),
        () -> {
          Solution solution = job.solution(prepared, refinement.peaks(), trace);
          return job.samples(prepared)
              ? new Solved(solution)
              : new Finished(job.outcome(prepared, solution));
        });
    return this;
  }

  private Behavior<Command> onComputed(Computed computed) {
    computed.filing.run();
    return this;
  }

  private Behavior<Command> onSolved(Solved solved) {
    Job.Prepared prepared = Objects.requireNonNull(catalogue);

    job.show(BestSoFar.Stage.SAMPLING, solved.solution.best().parameters());
    PosteriorSampler sampling =
        new PosteriorSampler(
            prepared.posteriors(), solved.solution, job.drawsKept(), job.samplingSeed());
    startRound(
        sampling.rounds(),
        () -> {},
        () -> new Finished(job.outcome(prepared, solved.solution.with(sampling.samples()))));
    return this;
  }

  private Behavior<Command> onFailed(Failed failed) {
    if (failed.cause instanceof InputException mistake) {
      return end(new Outcome.Failed(job.key(), String.valueOf(mistake.getMessage()), true));
    }
    getContext().getLog().warn("{} failed", job.key(), failed.cause);
    return end(new Outcome.Failed(job.key(), failed.cause.toString()));
  }

  private Behavior<Command> end(Outcome outcome) {
    node.tell(new LocalNode.Ended(getContext().getSelf(), outcome));
    return Behaviors.stopped();
  }

  /**
   * Results are kept in the order of their tasks, whichever ends first. The pool also does the step
   * from one round to the next, and {@code last} once they are over.
   */
  private <T> void startRound(Rounds<T> rounds, Runnable afterRound, Supplier<Command> last) {
    List<Supplier<T>> tasks = rounds.tasks();
    SortedMap<Integer, T> found = new TreeMap<>();
    Supplier<Command> advance =
        () -> {
          rounds.advance(List.copyOf(found.values()));
          afterRound.run();
          return rounds.isOver()
              ? last.get()
              : new Computed(() -> startRound(rounds, afterRound, last));
        };
    BiConsumer<Integer, T> file =
        (index, result) -> {
          found.put(index, result);
          if (found.size() == tasks.size()) {
            compute(advance);
          }
        };
    IntStream.range(0, tasks.size())
        .forEach(
            index ->
                compute(
                    () -> {
                      T result = tasks.get(index).get();
                      return new Computed(() -> file.accept(index, result));
                    }));
  }

  private void compute(Supplier<Command> work) {
    pool.tell(
        new EvaluatorPool.Submit(new Task<>(work, Failed::new, getContext().getSelf(), false)));
  }
}
