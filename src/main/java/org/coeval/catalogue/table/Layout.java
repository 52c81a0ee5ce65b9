package org.coeval.catalogue.table;

import java.util.List;

/**
 * How a text table is arranged.
 *
 * @param names one for each column; all empty when there is no header
 * @param firstDataLine the number in the file of the line where the rows begin
 * @param fullRows those rows of the sample that have every field
 */
record Layout(Delimiter delimiter, List<String> names, long firstDataLine, List<Fields> fullRows) {
  boolean hasHeader() {
    return names.stream().anyMatch(name -> !name.isEmpty());
  }
}
