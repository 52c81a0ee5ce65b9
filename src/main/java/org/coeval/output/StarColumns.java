package org.coeval.output;

import java.util.List;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.Diagram;
import org.coeval.photometry.Star;

/** The columns that open every table of stars that Coeval writes, so that it reads back in. */
public final class StarColumns {
  private StarColumns() {}

  /** Such as {@code id,V,e_V,V-I,e_V-I}. */
  public static List<String> header(Diagram diagram) {
    return header(diagram.magnitude().toString(), diagram.colour().toString());
  }

  /** The same under any two names. */
  public static List<String> header(String magnitude, String colour) {
    return List.of("id", magnitude, "e_" + magnitude, colour, "e_" + colour);
  }

  /** One star's cells under that header. */
  public static List<Object> cells(Star star) {
    Covariance errors = star.errors();
    return List.of(
        star.id(), star.magnitude(), errors.magnitudeSigma(), star.colour(), errors.colourSigma());
  }
}
