package org.coeval.model;

import static org.coeval.model.ClusterParameters.AGE;
import static org.coeval.model.ClusterParameters.CLUSTER_MASS;

import java.util.Locale;
import org.coeval.parameter.Parameter;

/**
 * The unit in which a value is shown to people. Files for programs keep each parameter's own.
 *
 * @param factor how many of it make one of the parameter's own
 */
public record DisplayUnit(String name, double factor) {
  /** For values near this one. Ages under 1 Gyr are in Myr. */
  public static DisplayUnit of(Parameter parameter, double value) {
    if (parameter == AGE && value < 1) {
      return new DisplayUnit("Myr", 1000);
    }
    return new DisplayUnit(parameter == CLUSTER_MASS ? "Msun" : parameter.unit(), 1);
  }

  /** An age in Gyr to three digits, such as {@code 35.0 Myr}. */
  public static String age(double age) {
    DisplayUnit unit = of(AGE, age);
    return String.format(Locale.ROOT, "%.3g %s", Math.min(999, unit.factor * age), unit.name);
  }

  /** Such as {@code age (Myr)}. */
  public String after(Object label) {
    return name.isEmpty() ? label.toString() : label + " (" + name + ")";
  }
}
