package org.coeval.output.figure;

import java.util.Map;
import java.util.Objects;
import org.coeval.model.ClusterParameters;
import org.coeval.output.ComparedParameters;
import org.coeval.parameter.DisplayUnit;
import org.coeval.parameter.Parameter;
import org.coeval.photometry.Diagram;

/** How figures and pages name things for a reader. */
public final class Titles {
  private static final Map<Parameter, String> SYMBOLS =
      Map.of(
          ClusterParameters.AGE, "Age",
          ClusterParameters.FEH, "[Fe/H]",
          ClusterParameters.OFFSET, "D",
          ClusterParameters.EXCESS, "R",
          ClusterParameters.MODULUS, "Modulus",
          ClusterParameters.EBV, "E(B−V)");

  private Titles() {}

  /**
   * The symbol of one of {@link ClusterParameters#MAIN} or of what stands in for it, with its unit.
   */
  public static String of(Parameter parameter) {
    return of(parameter, new DisplayUnit(parameter.unit(), 1));
  }

  static String of(Parameter parameter, DisplayUnit unit) {
    return unit.after(Objects.requireNonNull(SYMBOLS.get(parameter)));
  }

  /** What a campaign's distance and reddening stand for. */
  public static String meaningOf(ComparedParameters compared) {
    return (compared.distance() == ClusterParameters.OFFSET
            ? "D is the distance modulus plus extinction."
            : "The cases differ in band, so the modulus is the true one, without extinction.")
        + (compared.reddening() == ClusterParameters.EXCESS
            ? " R is the colour excess."
            : " The cases differ in colour, so each excess is converted to E(B−V).");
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
