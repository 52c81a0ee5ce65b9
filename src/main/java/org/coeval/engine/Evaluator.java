package org.coeval.engine;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Does the computing, on a thread of its own. A task that throws does not harm it. */
final class Evaluator extends AbstractBehavior<Evaluator.Batch> {
  /** Tasks, and the thread that runs them once it has begun, so that it can be interrupted. */
  record Batch(List<Task<?>> tasks, AtomicReference<@Nullable Thread> runner) {}

  private final ActorRef<EvaluatorPool.Command> pool;

  private Evaluator(ActorContext<Batch> context, ActorRef<EvaluatorPool.Command> pool) {
    super(context);
    this.pool = pool;
  }

  static Behavior<Batch> create(ActorRef<EvaluatorPool.Command> pool) {
    return Behaviors.setup(context -> new Evaluator(context, pool));
  }

  @Override
  public Receive<Batch> createReceive() {
    return newReceiveBuilder().onMessage(Batch.class, this::onBatch).build();
  }

  private Behavior<Batch> onBatch(Batch batch) {
    batch.runner.set(Thread.currentThread());
    // Replies go together, since waking another thread for each costs as much as a brief task.
    List<Runnable> replies = batch.tasks.stream().map(Task::run).toList();
    pool.tell(new EvaluatorPool.Idle(getContext().getSelf()));
    replies.forEach(Runnable::run);
    return this;
  }
}
