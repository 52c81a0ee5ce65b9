package org.coeval.problem;

import java.util.Locale;
import java.util.Optional;
import org.coeval.astrometry.ProperMotion;

/**
 * Whether membership is to come from astrometry.
 *
 * @param clump the cluster's proper motion, if the user has pointed at it
 */
public record MemberOptions(Mode mode, Optional<ProperMotion> clump) {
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
