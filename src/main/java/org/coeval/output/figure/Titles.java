package org.coeval.output.figure;

import java.util.List;
import org.coeval.model.ClusterParameters;
import org.coeval.parameter.DisplayUnit;
import org.coeval.parameter.Parameter;
import org.coeval.photometry.Diagram;

/** How figures and pages name things for a reader. */
public final class Titles {
  private Titles() {}

  /** The symbol of one of {@link ClusterParameters#MAIN}, with its unit. */
  public static String of(Parameter parameter) {
    return of(parameter, new DisplayUnit(parameter.unit(), 1));
  }

  static String of(Parameter parameter, DisplayUnit unit) {
    return unit.after(
        List.of("Age", "[Fe/H]", "D", "R").get(ClusterParameters.MAIN.indexOf(parameter)));
  }

  /** What D and R stand for in a diagram. */
  static String meaningOfAxes(Diagram diagram) {
    return "D is the distance modulus plus the extinction in "
        + diagram.magnitude()
        + ", and R the colour excess in "
        + colour(diagram)
        + ".";
  }

  /** With a true minus sign. */
  public static String colour(Diagram diagram) {
    return diagram.colour().blue() + "−" + diagram.colour().red();
  }

  static String colourAxis(Diagram diagram) {
    return colour(diagram) + " (mag)";
  }

  static String magnitudeAxis(Diagram diagram) {
    return diagram.magnitude() + " (mag)";
  }
}
