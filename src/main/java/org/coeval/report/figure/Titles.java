package org.coeval.report.figure;

import org.coeval.photometry.Diagram;
import org.coeval.population.Parameter;

/** How figures and pages name things for a reader. */
public final class Titles {
  private Titles() {}

  /** The symbol of one of {@link Parameter#main}, with its unit. */
  public static String of(Parameter parameter) {
    String symbol =
        switch (parameter) {
          case AGE -> "Age";
          case FEH -> "[Fe/H]";
          case OFFSET -> "D";
          case EXCESS -> "R";
          default -> throw new IllegalArgumentException(parameter + " has no axis");
        };
    return symbol + " (" + parameter.unit() + ")";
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
