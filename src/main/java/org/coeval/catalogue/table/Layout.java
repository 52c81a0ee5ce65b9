package org.coeval.catalogue.table;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.coeval.input.InputException;

/**
 * How a text table is arranged.
 *
 * @param names one for each column; all empty when there is no header
 * @param units one for each column, from a line of them below the header; empty where there is none
 * @param firstDataLine the number in the file of the line where the rows begin
 * @param fullRows those rows of the sample that have every field
 */
record Layout(
    Delimiter delimiter,
    List<String> names,
    List<String> units,
    long firstDataLine,
    List<Fields> fullRows) {
  /** The header is the first line, or the comment above that if the first line has a number. */
  static Layout plain(List<Line> sample) {
    List<Line> lines = sample.stream().filter(line -> !line.isFiller()).toList();
    int first = (int) lines.stream().takeWhile(Line::isComment).count();
    if (first == lines.size()) {
      throw new InputException("it has no rows.");
    }
    Delimiter delimiter =
        Stream.of(Delimiter.values())
            .filter(one -> one.split(lines.get(first).text()).count() > 1)
            .findFirst()
            .orElse(Delimiter.COMMA);
    boolean isRow =
        delimiter.split(lines.get(first).text()).all().stream()
            .anyMatch(cell -> cell.matches("[-+\u2212]?[.,]?\\d.*"));
    Line header = lines.get(isRow && first > 0 ? first - 1 : first);
    List<String> names = delimiter.split(header.withoutCommentMark()).all();
    return new Layout(
        delimiter, names, Collections.nCopies(names.size(), ""), header.number() + 1, List.of());
  }

  boolean hasHeader() {
    return names.stream().anyMatch(name -> !name.isEmpty());
  }
}
