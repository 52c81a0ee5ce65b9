package org.coeval.engine;

import java.io.IOException;
import org.coeval.store.Outcome;

/** Where a run's outcomes go. It is called by one thread at a time, and may block. */
public interface Recorder {
  /** Keeps one outcome. The run waits for this, and stops if it throws. */
  void record(Outcome outcome) throws IOException;

  /** Called once, after the last outcome. */
  void finish() throws IOException;
}
