package org.coeval.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** What a journal holds: which fits finished or failed, and where to read each. */
public final class JournalIndex {
  private final Journal journal;
  private final Map<Key, Long> finished = new HashMap<>();
  private final Set<Key> failed = new HashSet<>();
  private final long length;

  /** A key counts once: its first solution stands, and outweighs any failure. */
  JournalIndex(Journal journal) throws IOException {
    this.journal = journal;
    length =
        journal.read(
            (outcome, offset) -> {
              if (outcome instanceof Outcome.Finished) {
                finished.putIfAbsent(outcome.key(), offset);
              } else {
                failed.add(outcome.key());
              }
            });
    failed.removeAll(finished.keySet());
  }

  public Set<Key> finished() {
    return Collections.unmodifiableSet(finished.keySet());
  }

  public Set<Key> failed() {
    return Collections.unmodifiableSet(failed);
  }

  /** The solution of a fit, if it has one. */
  public Optional<Outcome.Finished> read(Key key) throws IOException {
    Long offset = finished.get(key);
    return offset == null
        ? Optional.empty()
        : Optional.of((Outcome.Finished) journal.readAt(offset));
  }

  /** Those of a catalogue's first {@code count} realisations that finished, in order. */
  public List<Outcome.Finished> realisations(Key catalogue, int count) throws IOException {
    List<Outcome.Finished> found = new ArrayList<>();
    for (int index = 1; index <= count; index++) {
      read(catalogue.withRealisation(index)).ifPresent(found::add);
    }
    return found;
  }

  /** How many of a catalogue's own fit and its first {@code count} realisations failed. */
  public int failures(Key catalogue, int count) {
    return (int)
        IntStream.rangeClosed(0, count)
            .mapToObj(catalogue::withRealisation)
            .filter(failed::contains)
            .count();
  }

  /** Cuts off a last line that was being written when its process died. */
  public void dropTornLine() throws IOException {
    journal.truncate(length);
  }
}
