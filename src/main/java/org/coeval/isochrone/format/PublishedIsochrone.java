package org.coeval.isochrone.format;

import java.util.List;
import org.coeval.isochrone.Composition;
import org.coeval.photometry.Band;

/**
 * An isochrone as its authors tabulated it.
 *
 * @param system the photometric system in the words of the header; empty if it names none
 * @param age in Gyr
 */
public record PublishedIsochrone(
    Physics physics,
    String system,
    Composition composition,
    double age,
    List<Band> bands,
    List<Row> rows) {}
