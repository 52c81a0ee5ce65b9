package org.coeval.engine;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.DispatcherSelector;
import akka.actor.typed.PostStop;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;

/**
 * Queues tasks, and gives them to evaluators as those fall idle, so none waits behind a long one.
 * An evaluator that dies or sticks is replaced, and its tasks are failed.
 */
final class EvaluatorPool extends AbstractBehavior<EvaluatorPool.Command> {
  sealed interface Command {}

  record Submit(Task<?> task) implements Command {}

  record Idle(ActorRef<Evaluator.Batch> evaluator) implements Command {}

  record Lost(ActorRef<Evaluator.Batch> evaluator) implements Command {}

  record Tick() implements Command {}

  /** Time is counted in ticks, so that a machine that sleeps does not wake to find all stuck. */
  static final int TICKS_IN_TIMEOUT = 10;

  /** Fewer brief tasks than this are done sooner than they are shared out. */
  private static final int SMALL_BATCH = 48;

  private record Running(Evaluator.Batch batch, long since) {}

  private final int size;
  private final Deque<Task<?>> waiting = new ArrayDeque<>();
  private final Deque<ActorRef<Evaluator.Batch>> idle = new ArrayDeque<>();
  private final Map<ActorRef<Evaluator.Batch>, Running> busy = new HashMap<>();
  private long ticks;

  private EvaluatorPool(ActorContext<Command> context, int size) {
    super(context);
    this.size = size;
    IntStream.range(0, size).forEach(index -> hire());
  }

  static Behavior<Command> create(int size, Duration timeout) {
    return Behaviors.withTimers(
        timers -> {
          timers.startTimerWithFixedDelay(new Tick(), timeout.dividedBy(TICKS_IN_TIMEOUT));
          return Behaviors.setup(context -> new EvaluatorPool(context, size));
        });
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(Submit.class, this::onSubmit)
        .onMessage(Idle.class, this::onIdle)
        .onMessage(Lost.class, lost -> replace(lost.evaluator, "an evaluator died"))
        .onMessage(Tick.class, tick -> onTick())
        .onSignal(PostStop.class, signal -> onPostStop())
        .build();
  }

  private Behavior<Command> onSubmit(Submit submit) {
    waiting.addLast(submit.task);
    return dispatch();
  }

  private Behavior<Command> onIdle(Idle message) {
    if (busy.remove(message.evaluator) != null) {
      idle.addFirst(message.evaluator);
    }
    return dispatch();
  }

  private Behavior<Command> onTick() {
    ticks++;
    Map.copyOf(busy)
        .forEach(
            (evaluator, running) -> {
              if (ticks - running.since > TICKS_IN_TIMEOUT) {
                replace(evaluator, "an evaluator was stuck for longer than the setting timeout");
              }
            });
    return this;
  }

  private Behavior<Command> onPostStop() {
    busy.values().forEach(EvaluatorPool::interrupt);
    return this;
  }

  private Behavior<Command> replace(ActorRef<Evaluator.Batch> evaluator, String reason) {
    Running running = busy.remove(evaluator);
    if (running == null && !idle.remove(evaluator)) {
      return this;
    }
    getContext().stop(evaluator);
    if (running != null) {
      running.batch.tasks().forEach(task -> task.fail(new IllegalStateException(reason)));
      interrupt(running);
    }
    hire();
    return dispatch();
  }

  private static void interrupt(Running running) {
    Optional.ofNullable(running.batch.runner().get()).ifPresent(Thread::interrupt);
  }

  private void hire() {
    ActorRef<Evaluator.Batch> evaluator =
        getContext()
            .spawnAnonymous(
                Evaluator.create(getContext().getSelf()),
                DispatcherSelector.fromConfig("coeval.evaluator-dispatcher"));
    getContext().watchWith(evaluator, new Lost(evaluator));
    idle.addLast(evaluator);
  }

  /** A long task goes alone; brief ones go in a batch of up to a fair share of the queue. */
  private Behavior<Command> dispatch() {
    while (!waiting.isEmpty() && !idle.isEmpty()) {
      int share =
          Math.min(waiting.size(), Math.max(SMALL_BATCH, (waiting.size() + size - 1) / size));
      List<Task<?>> tasks = new ArrayList<>(List.of(waiting.removeFirst()));
      while (tasks.size() < share && tasks.get(0).brief() && waiting.getFirst().brief()) {
        tasks.add(waiting.removeFirst());
      }
      Evaluator.Batch batch = new Evaluator.Batch(tasks, new AtomicReference<>());
      ActorRef<Evaluator.Batch> evaluator = idle.removeFirst();
      busy.put(evaluator, new Running(batch, ticks));
      evaluator.tell(batch);
    }
    return this;
  }
}
