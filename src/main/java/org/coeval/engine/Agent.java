package org.coeval.engine;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import java.util.function.Supplier;
import org.coeval.inference.genetic.Genome;
import org.coeval.inference.genetic.Landscape;

/** One member of the population: has its genome scored and tells the breeder. */
final class Agent extends AbstractBehavior<Agent.Command> {
  sealed interface Command {}

  record Become(Genome genome, int stage) implements Command {}

  record Scored(double fitness) implements Command {}

  record ScoringFailed(Throwable cause) implements Command {}

  private final int index;
  private final Landscape landscape;
  private final ActorRef<EvaluatorPool.Command> pool;
  private final ActorRef<Breeder.Command> breeder;

  private Agent(
      ActorContext<Command> context,
      int index,
      Landscape landscape,
      ActorRef<EvaluatorPool.Command> pool,
      ActorRef<Breeder.Command> breeder) {
    super(context);
    this.index = index;
    this.landscape = landscape;
    this.pool = pool;
    this.breeder = breeder;
  }

  static Behavior<Command> create(
      int index,
      Landscape landscape,
      ActorRef<EvaluatorPool.Command> pool,
      ActorRef<Breeder.Command> breeder) {
    return Behaviors.setup(context -> new Agent(context, index, landscape, pool, breeder));
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(Become.class, this::onBecome)
        .onMessage(Scored.class, this::onScored)
        .onMessage(ScoringFailed.class, this::onScoringFailed)
        .build();
  }

  private Behavior<Command> onBecome(Become become) {
    Supplier<Command> score = () -> new Scored(landscape.fitness(become.genome, become.stage));
    pool.tell(
        new EvaluatorPool.Submit(
            new Task<>(score, ScoringFailed::new, getContext().getSelf(), true)));
    return this;
  }

  private Behavior<Command> onScored(Scored scored) {
    breeder.tell(new Breeder.Fitness(index, scored.fitness));
    return this;
  }

  private Behavior<Command> onScoringFailed(ScoringFailed failed) {
    breeder.tell(new Breeder.AgentFailed(failed.cause));
    return this;
  }
}
