package org.coeval.engine;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import java.util.List;

/** Does the computing, on a thread of its own. A task that throws does not harm it. */
final class Evaluator extends AbstractBehavior<Evaluator.Batch> {
  record Batch(List<Task<?>> tasks) {}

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
    batch.tasks.forEach(Task::run);
    pool.tell(new EvaluatorPool.Idle(getContext().getSelf()));
    return this;
  }
}
