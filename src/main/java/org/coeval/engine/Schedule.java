package org.coeval.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coeval.parameter.Parameters;
import org.coeval.store.Key;
import org.coeval.store.Outcome;

/** Knows which fits are left. Orders are made as they are asked for, so it stays small. */
public final class Schedule {
  private final List<Case> cases;
  private final Predicate<Key> isDone;
  private final Iterator<Key> catalogues;
  private final Deque<Iterator<Order>> realisations = new ArrayDeque<>();

  /**
   * For a run that may be partly done.
   *
   * @param isDone which fits had finished before
   * @param parents those of the finished catalogues that still lack realisations
   */
  public Schedule(List<Case> cases, Predicate<Key> isDone, List<Outcome.Finished> parents) {
    this.cases = cases;
    this.isDone = isDone;
    catalogues =
        Stream.iterate(new Key(0, 0, 0), key -> key.caseIndex() < cases.size(), this::after)
            .filter(isDone.negate())
            .iterator();
    parents.forEach(this::ended);
  }

  /** For a new run. */
  public Schedule(List<Case> cases) {
    this(cases, key -> false, List.of());
  }

  Case caseOf(Order order) {
    return cases.get(order.key().caseIndex());
  }

  /** An order that can start now. More may follow from those that are under way. */
  Optional<Order> next() {
    while (!realisations.isEmpty()) {
      if (realisations.getFirst().hasNext()) {
        return Optional.of(realisations.getFirst().next());
      }
      realisations.removeFirst();
    }
    if (!catalogues.hasNext()) {
      return Optional.empty();
    }
    Key key = catalogues.next();
    return Optional.of(new Order(key, Optional.empty()));
  }

  /** A catalogue's fit lets its realisations start. */
  void ended(Outcome outcome) {
    if (outcome instanceof Outcome.Finished finished && finished.key().realisation() == 0) {
      Key key = finished.key();
      Case owner = cases.get(key.caseIndex());
      Optional<Parameters> fit = Optional.of(finished.fit());
      realisations.addLast(
          IntStream.rangeClosed(1, owner.realisations())
              .mapToObj(key::withRealisation)
              .filter(isDone.negate())
              .map(child -> new Order(child, fit))
              .iterator());
    }
  }

  private Key after(Key key) {
    return key.catalogue() + 1 < cases.get(key.caseIndex()).catalogues()
        ? new Key(key.caseIndex(), key.catalogue() + 1, 0)
        : new Key(key.caseIndex() + 1, 0, 0);
  }
}
