package org.coeval.catalogue.table;

import java.util.List;

/**
 * How a text table is arranged.
 *
 * @param names one for each column; all empty when there is no header
 * @param units one for each column, from a line of them below the header; empty where there is none
 * @param headerLine the number in the file of the line of names; 0 when there is none
 * @param firstDataLine that of the line where the rows begin
 * @param fullRows those rows of the sample that have every field
 */
record Layout(
    Delimiter delimiter,
    List<String> names,
    List<String> units,
    long headerLine,
    long firstDataLine,
    List<Fields> fullRows) {
  boolean hasHeader() {
    return names.stream().anyMatch(name -> !name.isEmpty());
  }
}
