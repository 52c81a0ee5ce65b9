package org.coeval.isochrone.format;

import java.util.List;
import org.coeval.isochrone.Composition;
import org.coeval.photometry.Band;

/**
 * An isochrone as its authors tabulated it.
 *
 * @param system the photometric system in the words of the header; empty if it names none
 * @param age in Gyr
 * @param columns what each row's values are: the bands, and then any coefficients of extinction
 */
public record PublishedIsochrone(
    Physics physics,
    String system,
    Composition composition,
    double age,
    List<Band> bands,
    List<Band> columns,
    List<Row> rows) {
  /** With magnitudes alone. */
  public PublishedIsochrone(
      Physics physics,
      String system,
      Composition composition,
      double age,
      List<Band> bands,
      List<Row> rows) {
    this(physics, system, composition, age, bands, bands, rows);
  }
}
