package org.coeval.engine;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import org.coeval.store.Outcome;

/** The end of the stream of outcomes, and the only writer of the run folder while a run lasts. */
final class Collector extends AbstractBehavior<Collector.Command> {
  sealed interface Command {}

  record Open(ActorRef<Demand> stream) implements Command {}

  record Take(ActorRef<Demand> stream, Outcome outcome) implements Command {}

  record Close() implements Command {}

  record Abort(Throwable cause) implements Command {}

  /** Asks the stream for one more outcome. */
  enum Demand {
    NEXT
  }

  private final Recorder recorder;
  private final CompletableFuture<Boolean> ended;

  private Collector(
      ActorContext<Command> context, Recorder recorder, CompletableFuture<Boolean> ended) {
    super(context);
    this.recorder = recorder;
    this.ended = ended;
  }

  /** Completes {@code ended} when all is recorded, or with the reason why not. */
  static Behavior<Command> create(Recorder recorder, CompletableFuture<Boolean> ended) {
    return Behaviors.setup(context -> new Collector(context, recorder, ended));
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(Open.class, this::onOpen)
        .onMessage(Take.class, this::onTake)
        .onMessage(Close.class, close -> onClose())
        .onMessage(Abort.class, abort -> fail(abort.cause))
        .build();
  }

  private Behavior<Command> onOpen(Open open) {
    open.stream.tell(Demand.NEXT);
    return this;
  }

  private Behavior<Command> onTake(Take take) {
    try {
      recorder.record(take.outcome);
    } catch (IOException | RuntimeException e) {
      return fail(e);
    }
    take.stream.tell(Demand.NEXT);
    return this;
  }

  private Behavior<Command> onClose() {
    try {
      recorder.finish();
    } catch (IOException | RuntimeException e) {
      return fail(e);
    }
    ended.complete(true);
    return Behaviors.stopped();
  }

  private Behavior<Command> fail(Throwable cause) {
    ended.completeExceptionally(cause);
    return Behaviors.stopped();
  }
}
