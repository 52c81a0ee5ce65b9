package org.coeval.plan;

import java.nio.file.Path;
import java.util.List;
import org.coeval.inference.BestSoFar;

/** Hears how a run is going. It may be called from several threads at once. */
public interface Progress {
  /** Something that Coeval chose for the user, or that the user may like to know. */
  void note(String message);

  /** Something that went wrong, short of spoiling the result. */
  default void warn(String message) {
    note(message);
  }

  /**
   * The run can be resumed from now on. {@code done} of its {@code total} fits were done before.
   */
  void began(Path folder, long done, long total);

  /** One more fit has ended. */
  void advanced();

  /** For a fit or a demo; a campaign has no one best value. */
  default void saw(BestSoFar latest) {}

  /** The machines at work, every few seconds of a run that workers may join. */
  default void nodes(List<NodeStatus> nodes) {}

  /** The results are written, and the report is being drawn. */
  default void drawing() {}

  /** Once this is true the run stops, and can be resumed. */
  default boolean isCancelled() {
    return false;
  }
}
