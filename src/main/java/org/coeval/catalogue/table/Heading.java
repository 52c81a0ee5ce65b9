package org.coeval.catalogue.table;

import java.util.Collections;
import java.util.List;

/**
 * What a table says of its columns. A column without a name, a unit or a UCD has an empty one.
 *
 * @param ucds the IVOA's words for what each holds, such as {@code phot.mag}
 */
public record Heading(String format, List<String> names, List<String> units, List<String> ucds) {
  /** Of a format that has no UCDs. */
  Heading(String format, List<String> names, List<String> units) {
    this(format, names, units, Collections.nCopies(names.size(), ""));
  }
}
