package org.coeval.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coeval.population.Parameters;
import org.coeval.result.Key;
import org.coeval.result.Outcome;

/** Knows which inversions are left. Jobs are made as they are asked for, so it stays small. */
final class Schedule {
  private final List<Case> cases;
  private final Iterator<Job> catalogues;
  private final Deque<Iterator<Job>> realisations = new ArrayDeque<>();

  Schedule(List<Case> cases) {
    this.cases = cases;
    catalogues =
        Stream.iterate(new Key(0, 0, 0), key -> key.caseIndex() < cases.size(), this::after)
            .map(key -> new Job(key, cases.get(key.caseIndex()), Optional.empty()))
            .iterator();
  }

  /** A job that can start now. More may follow from those that are under way. */
  Optional<Job> next() {
    while (!realisations.isEmpty() && !realisations.getFirst().hasNext()) {
      realisations.removeFirst();
    }
    Iterator<Job> source = realisations.isEmpty() ? catalogues : realisations.getFirst();
    return source.hasNext() ? Optional.of(source.next()) : Optional.empty();
  }

  /** A catalogue's fit lets its realisations start. */
  void ended(Outcome outcome) {
    if (outcome instanceof Outcome.Finished finished && finished.key().realisation() == 0) {
      Key key = finished.key();
      Case owner = cases.get(key.caseIndex());
      Optional<Parameters> fit = Optional.of(finished.fit());
      realisations.addLast(
          IntStream.rangeClosed(1, owner.realisations())
              .mapToObj(index -> new Job(key.withRealisation(index), owner, fit))
              .iterator());
    }
  }

  private Key after(Key key) {
    return key.catalogue() + 1 < cases.get(key.caseIndex()).catalogues()
        ? new Key(key.caseIndex(), key.catalogue() + 1, 0)
        : new Key(key.caseIndex() + 1, 0, 0);
  }
}
