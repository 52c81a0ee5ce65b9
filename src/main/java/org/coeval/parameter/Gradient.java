package org.coeval.parameter;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The slope of a function along some parameters. Along one that acts through its square, as its
 * {@link Transform#isRoot transform} says, it is the slope with that square, which stays finite at
 * zero.
 */
public final class Gradient {
  private final Map<Parameter, Double> slopes = new LinkedHashMap<>();

  public void add(Parameter parameter, double slope) {
    slopes.merge(parameter, slope, Double::sum);
  }

  /** The same for a slope with the value itself, whatever the parameter's transform. */
  public void addByValue(Parameter parameter, double value, double slope) {
    add(parameter, parameter.transform().isRoot() ? slope / (2 * Math.max(1e-6, value)) : slope);
  }

  /** Whether anything has been added for it. */
  public boolean has(Parameter parameter) {
    return slopes.containsKey(parameter);
  }

  public double get(Parameter parameter) {
    return slopes.getOrDefault(parameter, 0.0);
  }
}
