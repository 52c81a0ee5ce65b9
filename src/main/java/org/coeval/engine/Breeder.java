package org.coeval.engine;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.coeval.inference.genetic.GeneticSearch;
import org.coeval.inference.genetic.Genome;
import org.coeval.parameter.Parameters;

/** Runs one genetic search: sends genes, gathers fitness and breeds the next generation. */
final class Breeder extends AbstractBehavior<Breeder.Command> {
  sealed interface Command {}

  record Begin() implements Command {}

  record Fitness(int agent, double value) implements Command {}

  record AgentFailed(Throwable cause) implements Command {}

  private final GeneticSearch search;
  private final Consumer<Parameters> onGeneration;
  private final ActorRef<Realisation.Command> realisation;
  private final List<ActorRef<Agent.Command>> agents = new ArrayList<>();
  private final Map<Genome, Double> known = new HashMap<>();
  private int awaited;

  private Breeder(
      ActorContext<Command> context,
      GeneticSearch search,
      ActorRef<EvaluatorPool.Command> pool,
      ActorRef<Realisation.Command> realisation,
      Consumer<Parameters> onGeneration) {
    super(context);
    this.search = search;
    this.onGeneration = onGeneration;
    this.realisation = realisation;
    for (int index = 0; index < search.genomes().size(); index++) {
      ActorRef<Agent.Command> agent =
          context.spawn(
              Agent.create(index, search.landscape(), pool, context.getSelf()), "agent-" + index);
      context.watchWith(agent, new AgentFailed(new IllegalStateException("an agent stopped")));
      agents.add(agent);
    }
    context.getSelf().tell(new Begin());
  }

  /** Takes over {@code search}, which nothing else may touch. It shows each generation's best. */
  static Behavior<Command> create(
      GeneticSearch search,
      ActorRef<EvaluatorPool.Command> pool,
      ActorRef<Realisation.Command> realisation,
      Consumer<Parameters> onGeneration) {
    return Behaviors.setup(
        context -> new Breeder(context, search, pool, realisation, onGeneration));
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(Begin.class, begin -> proceed())
        .onMessage(Fitness.class, this::onFitness)
        .onMessage(AgentFailed.class, this::onAgentFailed)
        .build();
  }

  /** Replies are filed by genome, so the order in which they come does not matter. */
  private Behavior<Command> onFitness(Fitness fitness) {
    known.put(search.genomes().get(fitness.agent), fitness.value);
    return --awaited > 0 ? this : proceed();
  }

  private Behavior<Command> onAgentFailed(AgentFailed failed) {
    realisation.tell(new Realisation.Failed(failed.cause));
    return Behaviors.ignore();
  }

  /** Breeds until a generation holds genomes not yet scored, and sends those out. */
  private Behavior<Command> proceed() {
    while (!search.isOver()) {
      Set<Genome> sent = new HashSet<>();
      for (int index = 0; index < agents.size(); index++) {
        Genome genome = search.genomes().get(index);
        if (!known.containsKey(genome) && sent.add(genome)) {
          agents.get(index).tell(new Agent.Become(genome, search.stage()));
        }
      }
      awaited = sent.size();
      if (awaited > 0) {
        return this;
      }
      int stage = search.stage();
      search.advance(search.genomes().stream().mapToDouble(known::get).toArray());
      onGeneration.accept(search.best());
      if (search.stage() != stage) {
        known.clear();
      }
    }
    realisation.tell(new Realisation.Searched(search.starts(), search.trace()));
    return Behaviors.ignore();
  }
}
