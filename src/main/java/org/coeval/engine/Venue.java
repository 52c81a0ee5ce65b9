package org.coeval.engine;

import java.util.function.Consumer;
import org.coeval.result.Key;
import org.coeval.result.Outcome;

/** A place where inversions are done: this machine or another. Its methods must not block. */
public interface Venue {
  /** For people, in progress lines and status. */
  String name();

  /** Begins an inversion, and later tells {@code done} how it ended, from any thread. */
  void start(Order order, Consumer<Outcome> done);

  /** Gives up an inversion. Its outcome may still come. */
  void cancel(Key key);
}
