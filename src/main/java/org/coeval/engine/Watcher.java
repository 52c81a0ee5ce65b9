package org.coeval.engine;

import java.util.List;
import org.coeval.inference.BestSoFar;

/** Looks on while a run goes. Its methods must not block. */
public interface Watcher {
  /** From any thread. */
  default void saw(BestSoFar latest) {}

  /** Every few seconds, on the thread that waits for the run. */
  default void atWork(List<Roster.Node> nodes) {}

  /** Asked several times a second. Once it is true, the run stops. */
  default boolean isCancelled() {
    return false;
  }
}
