package org.coeval.api;

import java.nio.file.Path;

/** Hears how a run is going. It may be called from any thread, but by one at a time. */
public interface Progress {
  /** Something that Coeval chose for the user, or that the user should know. */
  void note(String message);

  /**
   * The run can be resumed from now on. {@code done} of its {@code total} inversions were done
   * before.
   */
  void began(Path folder, long done, long total);

  /** One more inversion has ended. */
  void advanced();
}
