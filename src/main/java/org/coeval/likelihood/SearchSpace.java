package org.coeval.likelihood;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.coeval.photometry.Interval;
import org.coeval.population.Parameter;
import org.coeval.population.Parameters;
import org.coeval.population.Population;

/**
 * The parameters that a fit adjusts, and their bounds. It holds either the offset or, where the
 * user has bounded the true distance, the modulus; the other follows.
 */
public final class SearchSpace {
  private final Population population;
  private final SortedMap<Parameter, Interval> bounds;

  SearchSpace(Population population, SortedMap<Parameter, Interval> bounds) {
    this.population = population;
    this.bounds = bounds;
  }

  /** The bounds of each parameter that is adjusted or fixed. */
  public SortedMap<Parameter, Interval> bounds() {
    return Collections.unmodifiableSortedMap(bounds);
  }

  /** The bounds of one of those. */
  public Interval bounds(Parameter parameter) {
    return Objects.requireNonNull(bounds.get(parameter), parameter::toString);
  }

  /** The four that the genetic search encodes. */
  public List<Parameter> genes() {
    Parameter vertical =
        bounds.containsKey(Parameter.MODULUS) ? Parameter.MODULUS : Parameter.OFFSET;
    return List.of(Parameter.AGE, Parameter.FEH, vertical, Parameter.EXCESS);
  }

  /** Those whose bounds leave room. */
  public List<Parameter> free() {
    return bounds.keySet().stream().filter(parameter -> bounds(parameter).width() > 0).toList();
  }

  /** Whether a fit can change this parameter, directly or through those it derives from. */
  public boolean varies(Parameter parameter) {
    Parameter vertical = genes().get(2);
    return switch (parameter) {
      case LOGZ -> varies(Parameter.FEH);
      case EBV -> varies(Parameter.EXCESS);
      case DISTANCE -> varies(Parameter.MODULUS);
      case OFFSET, MODULUS ->
          bounds(vertical).width() > 0 || (parameter != vertical && varies(Parameter.EXCESS));
      default -> bounds.containsKey(parameter) && bounds(parameter).width() > 0;
    };
  }

  /** The parameters that belong in a result. */
  public List<Parameter> reported() {
    return Stream.of(Parameter.values())
        .filter(p -> p.describesCluster() || bounds.containsKey(p))
        .toList();
  }

  /** Where the nuisance parameters start: guesses for no cluster in particular. */
  public Parameters start() {
    Parameters start =
        population.plain(bounds(Parameter.AGE).low(), bounds(Parameter.FEH).low(), 0, 0);
    for (Parameter parameter : bounds.keySet()) {
      double guess =
          switch (parameter) {
            case FIELD -> 0.3;
            case BINARIES -> 0.2;
            case WIDE_ERRORS -> 0.05;
            case SCATTER, DIFFERENTIAL_REDDENING -> 0.003;
            case FAINT_ERROR -> 0.02;
            default -> start.get(parameter);
          };
      start = start.with(parameter, guess);
    }
    return settle(start);
  }

  /** The nearest point inside the bounds, with the derived parameters brought into line. */
  public Parameters settle(Parameters parameters) {
    Parameters inside = parameters;
    for (Map.Entry<Parameter, Interval> bound : bounds.entrySet()) {
      if (!bound.getValue().contains(inside.get(bound.getKey()))) {
        inside = inside.with(bound.getKey(), bound.getValue().clamp(inside.get(bound.getKey())));
      }
    }
    if (bounds.containsKey(Parameter.MODULUS)) {
      double modulus = inside.get(Parameter.MODULUS);
      double dimming = population.reddening().dimming(inside.get(Parameter.EXCESS));
      return population
          .derive(inside.with(Parameter.OFFSET, modulus + dimming))
          .with(Parameter.MODULUS, modulus);
    }
    return population.derive(inside);
  }
}
