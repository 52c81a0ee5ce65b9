package org.coeval.engine;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.coeval.inference.FitStep;
import org.coeval.inference.genetic.TracePoint;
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

  record Next(FitStep step) implements Command {}

  record Finished(Outcome.Finished outcome) implements Command {}

  record Failed(Throwable cause) implements Command {}

  private final Job job;
  private final ActorRef<EvaluatorPool.Command> pool;
  private final ActorRef<LocalNode.Command> node;
  private Job.@Nullable Prepared catalogue;
  private FitStep.@Nullable Search searching;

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
        .onMessage(Next.class, this::onNext)
        .onMessage(Finished.class, finished -> end(finished.outcome))
        .onMessage(Failed.class, this::onFailed)
        .build();
  }

  private Behavior<Command> onPrepared(Prepared prepared) {
    catalogue = prepared.catalogue;
    compute(reaching(() -> job.procedure(prepared.catalogue).first()));
    return this;
  }

  private Behavior<Command> onNext(Next next) {
    if (next.step instanceof FitStep.Search step) {
      searching = step;
      getContext()
          .watchWith(
              getContext()
                  .spawn(
                      Breeder.create(
                          step.search(), pool, getContext().getSelf(), step.afterGeneration()),
                      "breeder"),
              new Failed(new IllegalStateException("the breeder stopped")));
    } else if (next.step instanceof FitStep.Tasks step) {
      startRound(step.rounds(), step.afterRound(), reaching(step.next()));
    }
    return this;
  }

  private Behavior<Command> onSearched(Searched searched) {
    FitStep.Search step = Objects.requireNonNull(searching);
    compute(reaching(() -> step.next().apply(searched.starts, searched.trace)));
    return this;
  }

  private Behavior<Command> onComputed(Computed computed) {
    computed.filing.run();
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

  /** The work of getting to the next step, and of summing up if that is the end. */
  private Supplier<Command> reaching(Supplier<FitStep> next) {
    Job.Prepared prepared = Objects.requireNonNull(catalogue);
    return () -> {
      FitStep step = next.get();
      return step instanceof FitStep.Done done
          ? new Finished(job.outcome(prepared, done.solution()))
          : new Next(step);
    };
  }

  private void compute(Supplier<Command> work) {
    pool.tell(
        new EvaluatorPool.Submit(new Task<>(work, Failed::new, getContext().getSelf(), false)));
  }
}
