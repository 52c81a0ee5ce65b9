package org.coeval.remote;

import akka.actor.typed.ActorRef;
import java.util.Optional;
import org.coeval.files.Sha256;

/** One piece of data on its way to a worker, a chunk at a time. */
final class Transfer {
  private final String hash;
  private Assembly partial = new Assembly();

  Transfer(String hash) {
    this.hash = hash;
  }

  Wire.Fetch request(ActorRef<WorkerActor.Command> from) {
    return new Wire.Fetch(hash, partial.size(), from);
  }

  boolean awaits(Wire.Chunk chunk) {
    return chunk.hash().equals(hash) && chunk.offset() == partial.size();
  }

  /**
   * Takes the awaited chunk, and gives the piece if that ends it. One that fails its hash begins
   * anew.
   */
  Optional<byte[]> take(Wire.Chunk chunk) {
    partial.offer(chunk.offset(), chunk.bytes());
    if (partial.size() < chunk.total()) {
      return Optional.empty();
    }
    byte[] piece = partial.whole();
    partial = new Assembly();
    return Sha256.of(piece).equals(hash) ? Optional.of(piece) : Optional.empty();
  }
}
