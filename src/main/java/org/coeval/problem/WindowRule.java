package org.coeval.problem;

import java.util.List;
import org.coeval.numeric.Interval;
import org.coeval.photometry.Star;

/** Chooses the magnitudes to fit where the user names none. */
@FunctionalInterface
public interface WindowRule {
  Interval magnitudes(List<Star> stars);
}
