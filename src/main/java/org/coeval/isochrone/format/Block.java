package org.coeval.isochrone.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coeval.input.InputException;

/**
 * A run of numeric rows, and the lines of text above them. Every family's files are made of these.
 */
final class Block {
  static final String NUMBER = "\\s*([-+]?\\d*\\.?\\d+(?:[eE][-+]?\\d+)?)";
  private static final Pattern FIELD = Pattern.compile("[^\\s,]+");

  private final String file;
  private final List<String> header;
  private final List<Line> lines;
  private final Set<ReadingRule> rules;

  /** A row of numbers, and where it stands in the file. */
  @SuppressWarnings("ArrayRecordComponent") // lines are many and never compared
  record Line(long number, double[] values) {}

  Block(String file, List<String> header, List<Line> lines, Set<ReadingRule> rules) {
    this.rules = rules;
    this.file = file;
    this.header = header;
    this.lines = lines;
  }

  String file() {
    return file;
  }

  String header() {
    return String.join("\n", header);
  }

  List<Line> lines() {
    return lines;
  }

  Block withLines(List<Line> kept) {
    return new Block(file, header, kept, rules);
  }

  boolean follows(ReadingRule rule) {
    return rules.contains(rule);
  }

  /** The first group of {@code regex} in the header. */
  Optional<String> find(String regex) {
    Matcher matcher = Pattern.compile(regex).matcher(header());
    return matcher.find() ? Optional.of(matcher.group(1).strip()) : Optional.empty();
  }

  /** The number that follows {@code label} and an equals sign in the header. */
  double number(String label) {
    return Double.parseDouble(
        find("(?<![A-Za-z])" + Pattern.quote(label) + "\\s*=" + NUMBER)
            .orElseThrow(() -> error("the header above gives no %s", label)));
  }

  /** The number that stands under {@code name}, on the next line of the header. */
  double numberUnder(String name) {
    for (int i = 0; i + 1 < header.size(); i++) {
      int position = fields(header.get(i)).indexOf(name);
      List<String> values = fields(header.get(i + 1));
      if (position >= 0 && position < values.size() && values.get(position).matches(NUMBER)) {
        return Double.parseDouble(values.get(position));
      }
    }
    throw error("the header above gives no %s", name);
  }

  /** The names on the last header line that holds one of {@code marks}. */
  Columns columns(String... marks) {
    for (int i = header.size() - 1; i >= 0; i--) {
      List<String> names = fields(header.get(i));
      if (Arrays.stream(marks).anyMatch(names::contains)) {
        return new Columns(names, this);
      }
    }
    throw error("no line above names the column %s", String.join(" or ", marks));
  }

  void requireRows(double announced) {
    if (lines.size() != announced) {
      throw error(
          "%.0f rows are announced but %d follow, so the file is cut short or damaged",
          announced, lines.size());
    }
  }

  /** An error at the block's first row. */
  @SuppressWarnings("AnnotateFormatMethod") // the annotation is not on the class path
  InputException error(String template, Object... arguments) {
    return error(file, lines.get(0).number(), String.format(Locale.ROOT, template, arguments));
  }

  static InputException error(String file, long line, String cause) {
    return new InputException("%s, line %d: %s.", file, line, cause);
  }

  /** The words of a line, without its comment mark. */
  static List<String> fields(String line) {
    List<String> fields = new ArrayList<>();
    Matcher matcher = FIELD.matcher(line.startsWith("#") ? line.substring(1) : line);
    while (matcher.find()) {
      fields.add(matcher.group());
    }
    return fields;
  }
}
