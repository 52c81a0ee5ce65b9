package org.coeval.engine;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorSystem;
import akka.stream.Attributes;
import akka.stream.CompletionStrategy;
import akka.stream.typed.javadsl.ActorSink;
import akka.stream.typed.javadsl.ActorSource;
import java.util.Optional;
import org.coeval.store.Outcome;

/** The stream from the supervisor to the collector. Each outcome waits for the last to be kept. */
final class OutcomeStream {
  private OutcomeStream() {}

  /**
   * Starts the stream. Send it one outcome, and the next after each {@link Supervisor.Accepted}; an
   * empty one ends it.
   */
  static ActorRef<Optional<Outcome>> start(
      ActorRef<Supervisor.Command> supervisor,
      ActorRef<Collector.Command> collector,
      ActorSystem<?> system) {
    return ActorSource.<Optional<Outcome>, Supervisor.Command>actorRefWithBackpressure(
            supervisor,
            new Supervisor.Accepted(),
            element ->
                element.isEmpty() ? Optional.of(CompletionStrategy.draining()) : Optional.empty(),
            element -> Optional.empty())
        .map(Optional::orElseThrow)
        .to(
            ActorSink.<Outcome, Collector.Command, Collector.Demand>actorRefWithBackpressure(
                    collector,
                    Collector.Take::new,
                    Collector.Open::new,
                    Collector.Demand.NEXT,
                    new Collector.Close(),
                    Collector.Abort::new)
                .withAttributes(Attributes.inputBuffer(1, 1)))
        .run(system);
  }
}
