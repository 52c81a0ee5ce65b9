package org.coeval.api;

import java.nio.file.Path;
import java.util.List;

/** Hears how a run is going. It may be called from several threads at once. */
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

  /** The machines at work, every few seconds of a run that workers may join. */
  default void nodes(List<Status.Node> nodes) {}
}
