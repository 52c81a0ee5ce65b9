package org.coeval.parameter;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.coeval.numeric.Interval;

/** The parameters that are adjusted or fixed, in order, and how others follow from them. */
@FunctionalInterface
public interface ParameterSpace {
  /** A fixed parameter's bounds are a single point. */
  Map<Parameter, Interval> bounds();

  default Interval bounds(Parameter parameter) {
    return Objects.requireNonNull(bounds().get(parameter), parameter::toString);
  }

  /** Fills in the parameters that follow from the bounded ones. */
  default Parameters derive(Parameters parameters) {
    return parameters;
  }

  /** Those whose bounds leave room. */
  default List<Parameter> free() {
    return bounds().keySet().stream().filter(parameter -> bounds(parameter).width() > 0).toList();
  }

  /** The nearest point inside the bounds, with the derived parameters brought into line. */
  default Parameters settle(Parameters parameters) {
    Parameters inside = parameters;
    for (Map.Entry<Parameter, Interval> bound : bounds().entrySet()) {
      double value = inside.get(bound.getKey());
      if (!bound.getValue().contains(value)) {
        inside = inside.with(bound.getKey(), bound.getValue().clamp(value));
      }
    }
    return derive(inside);
  }
}
