package org.coeval.parameter;

import java.util.Locale;

/**
 * The unit in which a value is shown to people. Files for programs keep each parameter's own.
 *
 * @param factor how many of it make one of the parameter's own
 */
public record DisplayUnit(String name, double factor) {
  private static final DisplayUnit MYR = new DisplayUnit("Myr", 1000);

  /** For values near this one. Ages under 1 Gyr are in Myr. */
  public static DisplayUnit of(Parameter parameter, double value) {
    if (parameter.unit().equals("Gyr") && value < 1) {
      return MYR;
    }
    return new DisplayUnit(parameter.shownUnit(), 1);
  }

  /** An age in Gyr to three digits, such as {@code 35.0 Myr}. */
  public static String age(double age) {
    DisplayUnit unit = age < 1 ? MYR : new DisplayUnit("Gyr", 1);
    return String.format(Locale.ROOT, "%.3g %s", Math.min(999, unit.factor * age), unit.name);
  }

  /** Such as {@code age (Myr)}. */
  public String after(Object label) {
    return name.isEmpty() ? label.toString() : label + " (" + name + ")";
  }
}
