package org.coeval.remote;

import akka.actor.typed.ActorRef;
import akka.actor.typed.receptionist.ServiceKey;
import java.util.Arrays;
import java.util.List;

/**
 * The messages that cross the network, as CBOR. Any may be lost, so each states what its sender has
 * and lacks, and is repeated until the answer shows that it came. {@link Hello} and {@link Refusal}
 * must keep their form, so that different versions can tell each other so.
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or printed
interface Wire {
  /**
   * Artery drops a message over 256 KiB without a word, so anything long goes in parts of this
   * size.
   */
  int PART_BYTES = 96 << 10;

  ServiceKey<Dispatcher.Command> DISPATCHER =
      ServiceKey.create(Dispatcher.Command.class, "dispatcher");

  /** Asks to take part. */
  record Hello(String version, String name, ActorRef<WorkerActor.Command> from)
      implements Wire, Dispatcher.Command {}

  /** The run is described by the data with this hash; see {@link Bundle}. */
  record Welcome(String index) implements Wire, WorkerActor.Command {}

  record Refusal(String reason) implements Wire, WorkerActor.Command {}

  record Fetch(String hash, int offset, ActorRef<WorkerActor.Command> from)
      implements Wire, Dispatcher.Command {}

  record Chunk(String hash, int offset, int total, byte[] bytes)
      implements Wire, WorkerActor.Command {}

  /** Offers room for work, and lists the tickets that the worker has begun or finished. */
  record Report(int slots, long[] held, ActorRef<WorkerActor.Command> from)
      implements Wire, Dispatcher.Command {}

  /** A fit, as {@link Order} in JSON, and the hash of its case's own data; empty if it has none. */
  record Assignment(long ticket, String order, String input) {}

  /** Tickets to begin, and tickets to forget because they are recorded or given up. */
  record Orders(List<Assignment> begin, long[] forget) implements Wire, WorkerActor.Command {}

  /** One part of a ticket's outcome in JSON. */
  record Part(long ticket, int offset, int total, byte[] bytes, ActorRef<WorkerActor.Command> from)
      implements Wire, Dispatcher.Command {}

  /** The run has ended. */
  record RunEnded() implements Wire, WorkerActor.Command {}

  /** The part of {@code whole} that begins at {@code offset}. */
  static byte[] part(byte[] whole, int offset) {
    return Arrays.copyOfRange(whole, offset, Math.min(whole.length, offset + PART_BYTES));
  }
}
