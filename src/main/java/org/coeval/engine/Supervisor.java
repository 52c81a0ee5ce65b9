package org.coeval.engine;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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

  /** The stream has taken the last outcome and is ready for another. */
  record Accepted() implements Command {}

  static final int ATTEMPTS = 3;

  /** Makes the actor for one job. */
  @FunctionalInterface
  interface Starter {
    Behavior<Realisation.Command> start(Job job, ActorRef<Command> supervisor);
  }

  private record Attempt(Job job, int number) {}

  private final Schedule schedule;
  private final int capacity;
  private final Starter starter;
  private final ActorRef<Optional<Outcome>> stream;
  private final Map<Key, Attempt> alive = new HashMap<>();
  private final Deque<Outcome> undelivered = new ArrayDeque<>();
  private boolean streamReady = true;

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

  static Behavior<Command> create(
      Schedule schedule, int capacity, Starter starter, ActorRef<Collector.Command> collector) {
    return Behaviors.setup(
        context -> new Supervisor(context, schedule, capacity, starter, collector));
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(Begin.class, begin -> proceed())
        .onMessage(Finished.class, finished -> end(finished.outcome))
        .onMessage(Failed.class, this::onFailed)
        .onMessage(Stopped.class, this::onStopped)
        .onMessage(Accepted.class, accepted -> onAccepted())
        .build();
  }

  private Behavior<Command> onFailed(Failed failed) {
    Attempt attempt = Objects.requireNonNull(alive.get(failed.key));
    getContext().getLog().warn("Attempt {} at {} failed", attempt.number, failed.key, failed.cause);
    if (attempt.number == ATTEMPTS) {
      return end(new Outcome.Failed(failed.key, failed.cause.toString()));
    }
    start(new Attempt(attempt.job, attempt.number + 1));
    return this;
  }

  private Behavior<Command> onStopped(Stopped stopped) {
    Attempt attempt = alive.get(stopped.key);
    return attempt == null || attempt.number != stopped.attempt
        ? this
        : onFailed(new Failed(stopped.key, new IllegalStateException("the realisation stopped")));
  }

  private Behavior<Command> onAccepted() {
    streamReady = true;
    return proceed();
  }

  private Behavior<Command> end(Outcome outcome) {
    alive.remove(outcome.key());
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
      start(new Attempt(job.get(), 1));
    }
    if (streamReady && alive.isEmpty()) {
      stream.tell(Optional.empty());
      return Behaviors.ignore();
    }
    return this;
  }

  private void start(Attempt attempt) {
    Key key = attempt.job.key();
    alive.put(key, attempt);
    getContext()
        .watchWith(
            getContext().spawnAnonymous(starter.start(attempt.job, getContext().getSelf())),
            new Stopped(key, attempt.number));
  }
}
