package org.coeval.engine;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.DispatcherSelector;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Queues tasks, and gives them to evaluators as those fall idle, so none waits behind a long one.
 */
final class EvaluatorPool extends AbstractBehavior<EvaluatorPool.Command> {
  sealed interface Command {}

  record Submit(Task<?> task) implements Command {}

  record Idle(ActorRef<Evaluator.Batch> evaluator) implements Command {}

  private final int size;
  private final Deque<Task<?>> waiting = new ArrayDeque<>();
  private final Deque<ActorRef<Evaluator.Batch>> idle = new ArrayDeque<>();

  private EvaluatorPool(ActorContext<Command> context, int size) {
    super(context);
    this.size = size;
    for (int index = 0; index < size; index++) {
      idle.add(
          context.spawn(
              Evaluator.create(context.getSelf()),
              "evaluator-" + index,
              DispatcherSelector.fromConfig("coeval.evaluator-dispatcher")));
    }
  }

  static Behavior<Command> create(int size) {
    return Behaviors.setup(context -> new EvaluatorPool(context, size));
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(Submit.class, this::onSubmit)
        .onMessage(Idle.class, this::onIdle)
        .build();
  }

  private Behavior<Command> onSubmit(Submit submit) {
    waiting.addLast(submit.task);
    return dispatch();
  }

  private Behavior<Command> onIdle(Idle message) {
    idle.addFirst(message.evaluator);
    return dispatch();
  }

  /** A long task goes alone; brief ones go in a batch of up to a fair share of the queue. */
  private Behavior<Command> dispatch() {
    while (!waiting.isEmpty() && !idle.isEmpty()) {
      int share = (waiting.size() + size - 1) / size;
      List<Task<?>> batch = new ArrayList<>(List.of(waiting.removeFirst()));
      while (batch.size() < share && batch.get(0).brief() && waiting.getFirst().brief()) {
        batch.add(waiting.removeFirst());
      }
      idle.removeFirst().tell(new Evaluator.Batch(batch));
    }
    return this;
  }
}
