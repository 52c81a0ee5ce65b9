package org.coeval.numeric;

import java.util.List;
import java.util.function.Supplier;

/**
 * Work that comes in rounds. The caller runs a round's {@link #tasks} in any order and on any
 * threads, and hands back what they gave; the result does not depend on how it did so.
 */
public interface Rounds<T> {
  boolean isOver();

  /** This round's work. The tasks share nothing that changes. */
  List<Supplier<T>> tasks();

  /** Takes what {@link #tasks} gave, in their order, and prepares the next round. */
  void advance(List<T> found);

  /** Does all that is left, on this thread. */
  default void finish() {
    while (!isOver()) {
      advance(tasks().stream().map(Supplier::get).toList());
    }
  }
}
