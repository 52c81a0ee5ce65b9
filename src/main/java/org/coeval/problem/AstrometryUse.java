package org.coeval.problem;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coeval.astrometry.Members;
import org.coeval.input.Warning;
import org.coeval.photometry.Star;

/**
 * What a fit makes of a table's proper motions.
 *
 * @param stars those to fit
 * @param field rejected stars that show where the field lies in the diagram
 * @param unlikely rejected stars whose small probabilities still count towards the mass
 * @param dropped how many are left out, by reason
 * @param warnings the table's own, as they now stand, and those of the search
 */
public record AstrometryUse(
    List<Star> stars,
    List<Star> field,
    List<Star> unlikely,
    Map<String, Long> dropped,
    Optional<Members> members,
    List<Warning> warnings) {}
