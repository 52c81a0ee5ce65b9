package org.coeval.plan;

import java.io.IOException;
import org.coeval.store.Key;

/** Turns a run's journal into its results. */
@FunctionalInterface
public interface ResultWriter {
  /** One more fit is in the journal. */
  default void ended(Key key) throws IOException {}

  /** Writes {@code result.json} and the tables. */
  Run finish() throws IOException;
}
