package org.coeval.problem;

import java.util.Locale;
import java.util.Optional;
import org.coeval.astrometry.ClumpChoice;

/**
 * Whether membership is to come from astrometry.
 *
 * @param clump the one that the user has pointed at
 */
public record MemberOptions(Mode mode, Optional<ClumpChoice> clump) {
  /** The values of {@code --members}. */
  public enum Mode {
    /** Where the table has proper motions, has no membership column, and holds a field. */
    AUTO,
    ASTROMETRY,
    NONE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
