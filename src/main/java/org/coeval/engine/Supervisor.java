package org.coeval.engine;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import org.coeval.result.Key;
import org.coeval.result.Outcome;

/**
 * Hands out realisations, retries those that fail and knows what is left. Only a few are alive or
 * waiting to be recorded at once, so memory does not grow with a run and a slow disk slows it down.
 */
final class Supervisor extends AbstractBehavior<Supervisor.Command> {
  sealed interface Command {}

  record Begin() implements Command {}

  record Finished(Outcome.Finished outcome) implements Command {}

  record Failed(Key key, Throwable cause) implements Command {}

  /** A realisation's actor has stopped, which is a failure if it had not reported. */
  record Stopped(Key key, int attempt) implements Command {}

  record Tick() implements Command {}

  /** The stream has taken the last outcome and is ready for another. */
  record Accepted() implements Command {}

  static final int ATTEMPTS = 3;

  /** Makes the actor for one job. */
  @FunctionalInterface
  interface Starter {
    Behavior<Realisation.Command> start(Job job, ActorRef<Command> supervisor);
  }

  private record Attempt(Job job, int number, ActorRef<Realisation.Command> actor, long since) {}

  private final Schedule schedule;
  private final int capacity;
  private final Starter starter;
  private final ActorRef<Optional<Outcome>> stream;
  private final Map<Key, Attempt> alive = new HashMap<>();
  private final Deque<Outcome> undelivered = new ArrayDeque<>();
  private boolean streamReady = true;
  private long ticks;

  private Supervisor(
      ActorContext<Command> context,
      Schedule schedule,
      int capacity,
      Starter starter,
      ActorRef<Collector.Command> collector) {
    super(context);
    this.schedule = schedule;
    this.capacity = capacity;
    this.starter = starter;
    stream = OutcomeStream.start(context.getSelf(), collector, context.getSystem());
    context.getSelf().tell(new Begin());
  }

  /** An attempt that lasts longer than {@code timeout} is stopped, and counts as failed. */
  static Behavior<Command> create(
      Schedule schedule,
      int capacity,
      Duration timeout,
      Starter starter,
      ActorRef<Collector.Command> collector) {
    return Behaviors.withTimers(
        timers -> {
          timers.startTimerWithFixedDelay(
              new Tick(), timeout.dividedBy(EvaluatorPool.TICKS_IN_TIMEOUT));
          return Behaviors.setup(
              context -> new Supervisor(context, schedule, capacity, starter, collector));
        });
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(Begin.class, begin -> proceed())
        .onMessage(Finished.class, finished -> end(finished.outcome))
        .onMessage(Failed.class, this::onFailed)
        .onMessage(Stopped.class, this::onStopped)
        .onMessage(Tick.class, tick -> onTick())
        .onMessage(Accepted.class, accepted -> onAccepted())
        .build();
  }

  private Behavior<Command> onFailed(Failed failed) {
    Attempt attempt = alive.get(failed.key);
    if (attempt == null) {
      return this;
    }
    getContext().stop(attempt.actor);
    getContext().getLog().warn("Attempt {} at {} failed", attempt.number, failed.key, failed.cause);
    if (attempt.number == ATTEMPTS) {
      return end(new Outcome.Failed(failed.key, failed.cause.toString()));
    }
    start(attempt.job, attempt.number + 1);
    return this;
  }

  private Behavior<Command> onStopped(Stopped stopped) {
    Attempt attempt = alive.get(stopped.key);
    return attempt == null || attempt.number != stopped.attempt
        ? this
        : onFailed(new Failed(stopped.key, new IllegalStateException("the realisation stopped")));
  }

  private Behavior<Command> onTick() {
    ticks++;
    for (Attempt attempt : alive.values()) {
      if (ticks - attempt.since == EvaluatorPool.TICKS_IN_TIMEOUT + 1) {
        Throwable stuck = new TimeoutException("it took longer than the setting timeout");
        getContext().getSelf().tell(new Failed(attempt.job.key(), stuck));
      }
    }
    return this;
  }

  private Behavior<Command> onAccepted() {
    streamReady = true;
    return proceed();
  }

  /** A late answer from an attempt that was given up counts if it is the first, and else not. */
  private Behavior<Command> end(Outcome outcome) {
    Attempt attempt = alive.remove(outcome.key());
    if (attempt == null) {
      return this;
    }
    getContext().stop(attempt.actor);
    schedule.ended(outcome);
    undelivered.addLast(outcome);
    return proceed();
  }

  private Behavior<Command> proceed() {
    if (streamReady && !undelivered.isEmpty()) {
      stream.tell(Optional.of(undelivered.removeFirst()));
      streamReady = false;
    }
    while (alive.size() + undelivered.size() < capacity) {
      Optional<Job> job = schedule.next();
      if (job.isEmpty()) {
        break;
      }
      start(job.get(), 1);
    }
    if (streamReady && alive.isEmpty()) {
      stream.tell(Optional.empty());
      return Behaviors.ignore();
    }
    return this;
  }

  private void start(Job job, int number) {
    ActorRef<Realisation.Command> actor =
        getContext().spawnAnonymous(starter.start(job, getContext().getSelf()));
    getContext().watchWith(actor, new Stopped(job.key(), number));
    alive.put(job.key(), new Attempt(job, number, actor, ticks));
  }
}
