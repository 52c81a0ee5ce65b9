package org.coeval.engine;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.coeval.store.Key;
import org.coeval.store.Outcome;

/**
 * Hands out fits to nodes that have room, retries those that fail and knows what is left. Those
 * that wait to be recorded take up room too, so memory does not grow with a run and a slow disk
 * slows it.
 */
final class Supervisor extends AbstractBehavior<Supervisor.Command> {
  sealed interface Command {}

  record Open(ComputeNode node, int slots) implements Command {}

  record Close(ComputeNode node) implements Command {}

  /** How the attempt with this ticket ended. */
  record Ended(long ticket, Outcome outcome) implements Command {}

  record Tick() implements Command {}

  /** The stream has taken the last outcome and is ready for another. */
  record Accepted() implements Command {}

  static final int ATTEMPTS = 3;

  private record Due(Order order, int failures) {}

  private record Attempt(Due due, ComputeNode node, long since) {}

  private final Schedule schedule;
  private final Roster roster;
  private final ActorRef<Optional<Outcome>> stream;
  private final Deque<ComputeNode> freeSlots = new ArrayDeque<>();
  private final Deque<Due> again = new ArrayDeque<>();
  private final Map<Long, Attempt> alive = new HashMap<>();
  private final Deque<Outcome> undelivered = new ArrayDeque<>();
  private boolean streamReady = true;
  private long tickets;
  private long ticks;

  private Supervisor(
      ActorContext<Command> context,
      Schedule schedule,
      Roster roster,
      ActorRef<Collector.Command> collector) {
    super(context);
    this.schedule = schedule;
    this.roster = roster;
    stream = OutcomeStream.start(context.getSelf(), collector, context.getSystem());
    // A run that has nothing left ends without waiting for a node.
    context.getSelf().tell(new Tick());
  }

  /** An attempt that lasts longer than {@code timeout} is given up, and counts as failed. */
  static Behavior<Command> create(
      Schedule schedule, Duration timeout, Roster roster, ActorRef<Collector.Command> collector) {
    return Behaviors.withTimers(
        timers -> {
          timers.startTimerWithFixedDelay(
              new Tick(), timeout.dividedBy(EvaluatorPool.TICKS_IN_TIMEOUT));
          return Behaviors.setup(context -> new Supervisor(context, schedule, roster, collector));
        });
  }

  /** The way in for nodes. */
  static NodeRegistry registry(ActorRef<Command> supervisor) {
    return new NodeRegistry() {
      @Override
      public void open(ComputeNode node, int slots) {
        supervisor.tell(new Open(node, slots));
      }

      @Override
      public void close(ComputeNode node) {
        supervisor.tell(new Close(node));
      }
    };
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(Open.class, this::onOpen)
        .onMessage(Close.class, this::onClose)
        .onMessage(Ended.class, this::onEnded)
        .onMessage(Tick.class, tick -> onTick())
        .onMessage(Accepted.class, accepted -> onAccepted())
        .build();
  }

  private Behavior<Command> onOpen(Open open) {
    roster.joined(open.node);
    freeSlots.addAll(Collections.nCopies(open.slots, open.node));
    return proceed();
  }

  private Behavior<Command> onClose(Close close) {
    roster.left(close.node);
    freeSlots.removeIf(close.node::equals);
    alive.values().stream()
        .filter(attempt -> attempt.node.equals(close.node))
        .forEach(attempt -> again.addLast(attempt.due));
    alive.values().removeIf(attempt -> attempt.node.equals(close.node));
    return proceed();
  }

  /**
   * A ticket that is not alive was given up and handed out again, so its late outcome is ignored.
   */
  private Behavior<Command> onEnded(Ended ended) {
    Attempt attempt = alive.remove(ended.ticket);
    if (attempt == null) {
      return this;
    }
    freeSlots.addLast(attempt.node);
    if (ended.outcome instanceof Outcome.Failed failed) {
      int failures = attempt.due.failures + 1;
      getContext()
          .getLog()
          .warn(
              "Attempt {} at {} failed on {}: {}",
              failures,
              failed.key(),
              attempt.node.name(),
              failed.reason());
      if (failures < ATTEMPTS && !failed.refused()) {
        again.addLast(new Due(attempt.due.order, failures));
        return proceed();
      }
    } else {
      roster.finished(attempt.node);
    }
    schedule.ended(ended.outcome);
    undelivered.addLast(ended.outcome);
    return proceed();
  }

  private Behavior<Command> onTick() {
    ticks++;
    alive.forEach(
        (ticket, attempt) -> {
          if (ticks - attempt.since > EvaluatorPool.TICKS_IN_TIMEOUT) {
            Key key = attempt.due.order.key();
            attempt.node.cancel(key);
            getContext()
                .getSelf()
                .tell(
                    new Ended(
                        ticket,
                        new Outcome.Failed(key, "it took longer than the setting timeout")));
          }
        });
    return proceed();
  }

  private Behavior<Command> onAccepted() {
    streamReady = true;
    return proceed();
  }

  private Behavior<Command> proceed() {
    if (streamReady && !undelivered.isEmpty()) {
      stream.tell(Optional.of(undelivered.removeFirst()));
      streamReady = false;
    }
    while (hasDue() && freeSlots.size() > undelivered.size()) {
      Attempt attempt = new Attempt(again.removeFirst(), freeSlots.removeFirst(), ticks);
      long ticket = ++tickets;
      ActorRef<Command> self = getContext().getSelf();
      alive.put(ticket, attempt);
      attempt.node.start(attempt.due.order, outcome -> self.tell(new Ended(ticket, outcome)));
    }
    if (streamReady && alive.isEmpty() && !hasDue()) {
      stream.tell(Optional.empty());
      return Behaviors.ignore();
    }
    return this;
  }

  /** Whether an order waits, drawing one from the schedule if need be. */
  private boolean hasDue() {
    if (again.isEmpty()) {
      schedule.next().ifPresent(order -> again.addLast(new Due(order, 0)));
    }
    return !again.isEmpty();
  }
}
