package org.coeval.remote;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Gathers a run's shared data on a worker, into a cache that outlives the connection. */
final class Fetcher {
  private final Map<String, byte[]> cache;
  private final String index;
  private Optional<Transfer> transfer;

  Fetcher(Map<String, byte[]> cache, String index) {
    this.cache = cache;
    this.index = index;
    transfer = next();
  }

  /** The piece that is under way; empty when all are there. */
  Optional<Transfer> wanted() {
    return transfer;
  }

  /** Takes a chunk if it is the one awaited, and says whether it was. */
  boolean offer(Wire.Chunk chunk) {
    Optional<Transfer> awaiting = transfer.filter(one -> one.awaits(chunk));
    awaiting
        .flatMap(one -> one.take(chunk))
        .ifPresent(
            piece -> {
              cache.put(chunk.hash(), piece);
              transfer = next();
            });
    return awaiting.isPresent();
  }

  /** The description of the run, once nothing is wanted. */
  byte[] description() {
    return Objects.requireNonNull(
        cache.get(Bundle.listed(Objects.requireNonNull(cache.get(index))).get(0)));
  }

  private Optional<Transfer> next() {
    byte[] list = cache.get(index);
    return (list == null ? Stream.of(index) : Bundle.listed(list).stream())
        .filter(hash -> !cache.containsKey(hash))
        .findFirst()
        .map(Transfer::new);
  }
}
