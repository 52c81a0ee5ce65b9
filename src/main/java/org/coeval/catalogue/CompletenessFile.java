package org.coeval.catalogue;

import java.nio.file.Path;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coeval.input.InputException;
import org.coeval.input.SmallText;
import org.coeval.photometry.CompletenessTable;

/**
 * Reads a table of two columns, magnitude and the share of stars found, under optional headings.
 */
public final class CompletenessFile {

  private static final String NUMBER = "([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,2})?)";
  private static final Pattern ROW = Pattern.compile(NUMBER + "(?:\\s*[,;]\\s*|\\s+)" + NUMBER);

  private CompletenessFile() {}

  /** The path is for messages. */
  public static CompletenessTable parse(Path file, byte[] bytes) {
    SortedMap<Double, Double> rows = new TreeMap<>();
    int number = 0;
    for (String line : SmallText.lines(file, bytes)) {
      number++;
      String text = line.strip();
      if (text.isEmpty()
          || text.startsWith("#")
          || (rows.isEmpty() && text.matches("\"?\\p{L}.*"))) {
        continue;
      }
      Matcher row = ROW.matcher(text);
      if (!row.matches()) {
        throw new InputException(
            "%s, line %d: expected a magnitude and a completeness, such as 21.5 0.8.",
            file, number);
      }
      double share = Double.parseDouble(row.group(2));
      if (share < 0 || share > 1) {
        throw new InputException(
            "%s, line %d: the completeness %s is not a fraction from 0 to 1.",
            file, number, row.group(2));
      }
      if (rows.put(Double.parseDouble(row.group(1)), share) != null) {
        throw new InputException(
            "%s, line %d: magnitude %s comes twice.", file, number, row.group(1));
      }
    }
    if (rows.size() < 2 || Collections.max(rows.values()) == 0) {
      throw new InputException("%s needs two rows or more, and a completeness above zero.", file);
    }
    return new CompletenessTable(rows);
  }

  public static byte[] load(Path file) {
    return SmallText.load(file, "completeness table", 1);
  }
}
