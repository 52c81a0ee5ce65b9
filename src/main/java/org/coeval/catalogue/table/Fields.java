package org.coeval.catalogue.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Where the fields of a line begin and end. Only those asked for are cut out. */
final class Fields {
  private final String line;
  private int[] edges = new int[32];
  private int count;

  Fields(String line) {
    this.line = line;
  }

  static boolean isPadding(char c) {
    return c <= ' ' || (c > Byte.MAX_VALUE && Character.isSpaceChar(c));
  }

  /** Adds the field from {@code start} up to {@code end}, less its padding. */
  void add(int start, int end) {
    if (2 * count == edges.length) {
      edges = Arrays.copyOf(edges, 2 * edges.length);
    }
    int first = start;
    int last = end;
    while (first < last && isPadding(line.charAt(first))) {
      first++;
    }
    while (first < last && isPadding(line.charAt(last - 1))) {
      last--;
    }
    edges[2 * count] = first;
    edges[2 * count++ + 1] = last;
  }

  String line() {
    return line;
  }

  int count() {
    return count;
  }

  /** The number of fields up to the last that is not empty. */
  int filledCount() {
    int filled = count;
    while (filled > 0 && get(filled - 1).isEmpty()) {
      filled--;
    }
    return filled;
  }

  int start(int field) {
    return edges[2 * field];
  }

  int end(int field) {
    return edges[2 * field + 1];
  }

  /** The field without its quotes; empty beyond the last. */
  String get(int field) {
    if (field >= count) {
      return "";
    }
    String text = line.substring(start(field), end(field));
    int last = text.length() - 1;
    if (last > 0 && text.charAt(0) == text.charAt(last)) {
      if (text.charAt(0) == '"') {
        return text.substring(1, last).replace("\"\"", "\"").strip();
      }
      if (text.charAt(0) == '\'') {
        return text.substring(1, last).strip();
      }
    }
    return text;
  }

  List<String> all() {
    return IntStream.range(0, count).mapToObj(this::get).toList();
  }
}
