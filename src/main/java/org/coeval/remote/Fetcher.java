package org.coeval.remote;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.coeval.input.Sha256;

/**
 * Gathers a run's data on a worker, a chunk at a time, into a cache that outlives the connection.
 */
final class Fetcher {
  private final Map<String, byte[]> cache;
  private final String index;
  private Assembly partial = new Assembly();

  Fetcher(Map<String, byte[]> cache, String index) {
    this.cache = cache;
    this.index = index;
  }

  /** The hash of the next piece to ask for; empty when all are there. */
  Optional<String> wanted() {
    byte[] list = cache.get(index);
    return list == null
        ? Optional.of(index)
        : Bundle.listed(list).stream().filter(hash -> !cache.containsKey(hash)).findFirst();
  }

  /** Where in that piece to go on. */
  int offset() {
    return partial.size();
  }

  /** Takes a chunk if it is the one awaited. A piece that fails its hash is fetched anew. */
  boolean offer(Wire.Chunk chunk) {
    if (!wanted().equals(Optional.of(chunk.hash()))
        || !partial.offer(chunk.offset(), chunk.bytes())) {
      return false;
    }
    if (partial.size() >= chunk.total()) {
      byte[] piece = partial.whole();
      if (Sha256.of(piece).equals(chunk.hash())) {
        cache.put(chunk.hash(), piece);
      }
      partial = new Assembly();
    }
    return true;
  }

  /** The description of the run, once nothing is wanted. */
  byte[] description() {
    return Objects.requireNonNull(
        cache.get(Bundle.listed(Objects.requireNonNull(cache.get(index))).get(0)));
  }
}
