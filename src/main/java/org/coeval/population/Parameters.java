package org.coeval.population;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A value for every {@link Parameter}. Immutable. */
public final class Parameters {
  public static final Parameters ZERO = new Parameters(new double[Parameter.values().length]);

  private final double[] values;

  private Parameters(double[] values) {
    this.values = values;
  }

  @SuppressWarnings("EnumOrdinal") // an array, since every likelihood reads these
  public double get(Parameter parameter) {
    return values[parameter.ordinal()];
  }

  /** Changes one value alone; {@link Population#derive} brings the derived ones into line. */
  @SuppressWarnings("EnumOrdinal")
  public Parameters with(Parameter parameter, double value) {
    double[] changed = values.clone();
    changed[parameter.ordinal()] = value;
    return new Parameters(changed);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Parameters that && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return Stream.of(Parameter.values())
        .filter(parameter -> get(parameter) != 0)
        .map(parameter -> String.format(Locale.ROOT, "%s=%.4f", parameter, get(parameter)))
        .collect(Collectors.joining(" "));
  }
}
