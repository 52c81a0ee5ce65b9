package org.coeval.likelihood;

import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.coeval.photometry.Interval;
import org.coeval.population.Parameter;

/**
 * What the user knows beforehand.
 *
 * @param ranges a fixed parameter's range is a single point
 */
public record Constraints(
    SortedMap<Parameter, Prior> priors, SortedMap<Parameter, Interval> ranges) {
  /** Nothing known. */
  public static Constraints none() {
    return new Constraints(new TreeMap<>(), new TreeMap<>());
  }

  /** Whether a prior or a range bears on any of these. */
  public boolean touch(Parameter... parameters) {
    return Stream.of(parameters).anyMatch(p -> priors.containsKey(p) || ranges.containsKey(p));
  }
}
