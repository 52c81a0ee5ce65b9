package org.coeval.engine;

import java.util.function.Consumer;
import org.coeval.store.Key;
import org.coeval.store.Outcome;

/** A place where fits are done: this machine or another. Its methods must not block. */
public interface ComputeNode {
  /** For people, in progress lines and status. */
  String name();

  /** Begins a fit, and later tells {@code done} how it ended, from any thread. */
  void start(Order order, Consumer<Outcome> done);

  /** Gives up a fit. Its outcome may still come. */
  void cancel(Key key);
}
