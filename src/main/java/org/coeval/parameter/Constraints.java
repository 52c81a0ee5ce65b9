package org.coeval.parameter;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.coeval.numeric.Interval;

/**
 * What the user knows beforehand.
 *
 * @param ranges a fixed parameter's range is a single point
 */
public record Constraints(Map<Parameter, Prior> priors, Map<Parameter, Interval> ranges) {
  /** Nothing known. */
  public static Constraints none() {
    return new Constraints(new LinkedHashMap<>(), new LinkedHashMap<>());
  }

  /** Whether a prior or a range bears on any of these. */
  public boolean touch(Parameter... parameters) {
    return Stream.of(parameters).anyMatch(p -> priors.containsKey(p) || ranges.containsKey(p));
  }
}
