package org.coeval.isochrone.format;

import java.util.List;
import org.coeval.isochrone.Composition;
import org.coeval.photometry.Band;

/**
 * An isochrone as its authors tabulated it, less the rows that they mark as past the giant branch.
 *
 * @param age in Gyr
 */
public record PublishedIsochrone(
    Physics physics, Composition composition, double age, List<Band> bands, List<Row> rows) {}
