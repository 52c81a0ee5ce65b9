package org.coeval.parameter;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A value for every parameter: its own for some, and the neutral one for the rest. Immutable. */
public final class Parameters {
  public static final Parameters NEUTRAL = new Parameters(new Parameter[0], new double[0]);

  /** So few that a scan is quicker than a hash. Copies share the array. */
  private final Parameter[] given;

  private final double[] values;

  private Parameters(Parameter[] given, double[] values) {
    this.given = given;
    this.values = values;
  }

  public double get(Parameter parameter) {
    int index = indexOf(parameter);
    return index < 0 ? parameter.neutral() : values[index];
  }

  /** Changes one value alone; {@link ParameterSpace#settle} brings derived ones into line. */
  public Parameters with(Parameter parameter, double value) {
    int index = indexOf(parameter);
    Parameter[] keys = given;
    if (index < 0) {
      index = given.length;
      keys = Arrays.copyOf(given, index + 1);
      keys[index] = parameter;
    }
    double[] changed = Arrays.copyOf(values, keys.length);
    changed[index] = value;
    return new Parameters(keys, changed);
  }

  /** Changes several at once, each to the value in the same place. */
  public Parameters with(List<Parameter> parameters, double[] others) {
    Parameters all = this;
    for (Parameter parameter : parameters) {
      all = all.indexOf(parameter) < 0 ? all.with(parameter, 0) : all;
    }
    double[] changed = all.values.clone();
    for (int index = 0; index < others.length; index++) {
      changed[all.indexOf(parameters.get(index))] = others[index];
    }
    return new Parameters(all.given, changed);
  }

  /** The same, with the chosen parameters at their neutral values. */
  public Parameters without(Predicate<Parameter> chosen) {
    Parameters rest = this;
    for (Parameter parameter : given) {
      rest = chosen.test(parameter) ? rest.with(parameter, parameter.neutral()) : rest;
    }
    return rest;
  }

  /** The values that are not neutral, in the order in which they were first given. */
  public Map<Parameter, Double> asMap() {
    Map<Parameter, Double> map = new LinkedHashMap<>();
    for (int index = 0; index < given.length; index++) {
      if (values[index] != given[index].neutral()) {
        map.put(given[index], values[index]);
      }
    }
    return map;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Parameters that && asMap().equals(that.asMap());
  }

  @Override
  public int hashCode() {
    return asMap().hashCode();
  }

  @Override
  public String toString() {
    return asMap().entrySet().stream()
        .map(entry -> String.format(Locale.ROOT, "%s=%.4f", entry.getKey(), entry.getValue()))
        .collect(Collectors.joining(" "));
  }

  private int indexOf(Parameter parameter) {
    for (int index = 0; index < given.length; index++) {
      if (given[index] == parameter) {
        return index;
      }
    }
    return -1;
  }
}
