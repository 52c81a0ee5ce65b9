package org.coeval.catalogue;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.coeval.input.Warning;
import org.coeval.photometry.Diagram;
import org.coeval.photometry.Star;

/**
 * The measured stars of a table, in its order.
 *
 * @param hasErrors false when the table has no error column for either axis
 * @param dropped how many rows were left out, by reason, such as {@code missing value}
 */
public record Catalogue(
    Diagram diagram,
    List<Star> stars,
    boolean hasErrors,
    SortedMap<String, Long> dropped,
    List<Warning> warnings) {

  /** Of stars with errors that come from no table. */
  public static Catalogue of(Diagram diagram, List<Star> stars) {
    return new Catalogue(diagram, stars, true, new TreeMap<>(), List.of());
  }

  /** The table's data rows: the stars and all that were dropped. */
  public long rowsRead() {
    return stars.size() + dropped.values().stream().mapToLong(Long::longValue).sum();
  }
}
