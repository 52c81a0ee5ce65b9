package org.coeval.problem;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.coeval.astrometry.Members;
import org.coeval.input.Warning;
import org.coeval.parameter.Parameters;
import org.coeval.photometry.Star;

/**
 * A catalogue made ready to fit.
 *
 * @param outside the measured stars that the window leaves out
 * @param dropped how many rows are not among the problem's stars, by reason
 * @param warnings those known before the fit
 * @param truth what the stars were drawn from, if they were simulated
 */
public record Selection(
    Problem problem,
    List<Star> outside,
    SortedMap<String, Long> dropped,
    List<Warning> warnings,
    Optional<Parameters> truth,
    Optional<Members> members) {
  /** Of stars whose membership is not from astrometry. */
  public Selection(
      Problem problem,
      List<Star> outside,
      SortedMap<String, Long> dropped,
      List<Warning> warnings,
      Optional<Parameters> truth) {
    this(problem, outside, dropped, warnings, truth, Optional.empty());
  }

  /** The rows of the table: those used and those dropped. */
  public long rowsRead() {
    return problem.stars().size() + dropped.values().stream().mapToLong(Long::longValue).sum();
  }
}
