package org.coeval.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** What a journal holds: which fits finished or failed, and where to read each. */
public final class JournalIndex {
  private final Journal journal;
  private final OutcomeCodec codec;
  private final Map<Key, Long> finished = new HashMap<>();
  private final Map<Key, Long> failed = new HashMap<>();
  private long length;

  JournalIndex(Journal journal, OutcomeCodec codec) throws IOException {
    this.codec = codec;
    this.journal = journal;
    length = journal.scan(this::file);
  }

  /** Writes one more outcome to the journal, which must have no torn line. */
  public void append(Outcome outcome) throws IOException {
    int written = journal.append(outcome);
    file(new Journal.Filed(outcome.key(), outcome instanceof Outcome.Failed, length));
    length += written;
  }

  public Set<Key> finished() {
    return Collections.unmodifiableSet(finished.keySet());
  }

  public Set<Key> failed() {
    return Collections.unmodifiableSet(failed.keySet());
  }

  /** The solution of a fit, if it has one. */
  public Optional<Outcome.Finished> read(Key key) throws IOException {
    Long offset = finished.get(key);
    return offset == null
        ? Optional.empty()
        : Optional.of((Outcome.Finished) journal.readAt(offset, codec));
  }

  /** Why a fit last failed, if it has no solution. */
  public Optional<String> reason(Key key) throws IOException {
    Long offset = failed.get(key);
    return offset == null
        ? Optional.empty()
        : Optional.of(((Outcome.Failed) journal.readAt(offset, codec)).reason());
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
            .filter(failed::containsKey)
            .count();
  }

  /** Cuts off a last line that was being written when its process died. */
  public void dropTornLine() throws IOException {
    journal.truncate(length);
  }

  /** A key counts once: its first solution stands, and outweighs any failure. */
  private void file(Journal.Filed line) {
    if (!line.failed()) {
      finished.putIfAbsent(line.key(), line.offset());
      failed.remove(line.key());
    } else if (!finished.containsKey(line.key())) {
      failed.put(line.key(), line.offset());
    }
  }
}
