package org.coeval.catalogue;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.coeval.catalogue.column.Assignments;
import org.coeval.photometry.Band;
import org.coeval.photometry.Diagram;
import org.coeval.photometry.Passbands;

/**
 * What to take from a table.
 *
 * @param diagram chosen from the columns when empty
 * @param columns each {@code --column KEY=COLUMN}
 * @param where cuts that a row must all pass, such as {@code ruwe<1.4}
 * @param gridBands the isochrones' bands, which guide the choice of a diagram; empty if unknown
 * @param encoding of a text table; guessed when empty
 * @param system the table's photometric system; told from its columns when empty
 */
public record CatalogueOptions(
    Optional<Diagram> diagram,
    Map<String, String> columns,
    List<String> where,
    List<Band> gridBands,
    CatalogueLimits limits,
    Optional<Charset> encoding,
    Optional<Passbands> system) {
  public CatalogueOptions(
      Optional<Diagram> diagram,
      Map<String, String> columns,
      List<String> where,
      List<Band> gridBands,
      CatalogueLimits limits) {
    this(diagram, columns, where, gridBands, limits, Optional.empty(), Optional.empty());
  }

  /** For stars beside the cluster, of which only the photometry in this diagram is wanted. */
  public CatalogueOptions forControlField(Diagram fitted) {
    Map<String, String> kept = new TreeMap<>(columns);
    kept.keySet().removeIf(Assignments::isBesidePhotometry);
    kept.put("parallax", "none");
    kept.put("pmra", "none");
    return new CatalogueOptions(
        Optional.of(fitted), kept, where, gridBands, limits, encoding, system);
  }
}
