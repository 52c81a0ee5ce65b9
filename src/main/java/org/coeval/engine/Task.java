package org.coeval.engine;

import akka.actor.typed.ActorRef;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A piece of computing, and whom to tell.
 *
 * @param work gives the message to send
 * @param onFailure gives the message to send instead, should the work throw
 * @param brief true for one likelihood; such tasks travel in batches
 */
record Task<M>(
    Supplier<M> work, Function<Throwable, M> onFailure, ActorRef<M> replyTo, boolean brief) {

  /** Does the work, and returns the sending of its reply. */
  Runnable run() {
    try {
      return sending(work.get());
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      return sending(onFailure.apply(e));
    }
  }

  /** For work that was lost. */
  void fail(Throwable cause) {
    replyTo.tell(onFailure.apply(cause));
  }

  private Runnable sending(M reply) {
    return () -> replyTo.tell(reply);
  }
}
