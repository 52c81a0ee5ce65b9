package org.coeval.engine;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.coeval.inference.BestSoFar;
import org.coeval.store.Key;
import org.coeval.store.Outcome;

/** Does fits on this machine: an actor for each, over one pool of evaluators. */
public final class LocalNode extends AbstractBehavior<LocalNode.Command> {
  /** What a local node can be told; from outside, only through its {@link ComputeNode}. */
  public sealed interface Command {}

  record Start(Order order, Consumer<Outcome> done) implements Command {}

  record Cancel(Key key) implements Command {}

  /** Also sent when a realisation's actor stops, which is a failure if it had not reported. */
  record Ended(ActorRef<Realisation.Command> realisation, Outcome outcome) implements Command {}

  private final Function<Order, Case> cases;
  private final Consumer<BestSoFar> watcher;
  private final ActorRef<EvaluatorPool.Command> pool;
  private final Map<ActorRef<Realisation.Command>, Start> alive = new HashMap<>();

  private LocalNode(
      ActorContext<Command> context,
      Function<Order, Case> cases,
      int threads,
      Duration timeout,
      Consumer<BestSoFar> watcher) {
    super(context);
    this.cases = cases;
    this.watcher = watcher;
    pool = context.spawn(EvaluatorPool.create(threads, timeout), "pool");
    context.watch(pool);
  }

  /** Starts one as a child of {@code parent}, which dies with it. */
  public static ComputeNode spawn(
      ActorContext<?> parent,
      Function<Order, Case> cases,
      int threads,
      Duration timeout,
      Consumer<BestSoFar> watcher) {
    ActorRef<Command> localNode =
        parent.spawn(
            Behaviors.setup(context -> new LocalNode(context, cases, threads, timeout, watcher)),
            "local-node");
    parent.watch(localNode);
    return new ComputeNode() {
      @Override
      public String name() {
        return "this machine";
      }

      @Override
      public void start(Order order, Consumer<Outcome> done) {
        localNode.tell(new Start(order, done));
      }

      @Override
      public void cancel(Key key) {
        localNode.tell(new Cancel(key));
      }
    };
  }

  /** One realisation more than threads keeps the pool fed while a breeder waits. */
  public static int slots(int threads) {
    return threads + 1;
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(Start.class, this::onStart)
        .onMessage(Cancel.class, this::onCancel)
        .onMessage(Ended.class, this::onEnded)
        .build();
  }

  private Behavior<Command> onStart(Start start) {
    Key key = start.order.key();
    Job job = new Job(key, cases.apply(start.order), start.order.parent(), watcher);
    ActorRef<Realisation.Command> realisation =
        getContext().spawnAnonymous(Realisation.create(job, pool, getContext().getSelf()));
    getContext()
        .watchWith(realisation, new Ended(realisation, new Outcome.Failed(key, "its actor died")));
    alive.put(realisation, start);
    return this;
  }

  private Behavior<Command> onCancel(Cancel cancel) {
    List<ActorRef<Realisation.Command>> matching =
        alive.entrySet().stream()
            .filter(entry -> entry.getValue().order.key().equals(cancel.key))
            .map(Map.Entry::getKey)
            .toList();
    matching.forEach(alive::remove);
    matching.forEach(getContext()::stop);
    return this;
  }

  private Behavior<Command> onEnded(Ended ended) {
    Start start = alive.remove(ended.realisation);
    if (start != null) {
      start.done.accept(ended.outcome);
    }
    return this;
  }
}
