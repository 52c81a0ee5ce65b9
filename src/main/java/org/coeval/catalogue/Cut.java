package org.coeval.catalogue;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coeval.catalogue.column.Header;
import org.coeval.catalogue.table.Cells;
import org.coeval.catalogue.table.Row;
import org.coeval.input.InputException;

/** One comparison of {@code --where}, such as {@code ruwe<1.4} or {@code abs(sharp)<=0.3}. */
final class Cut {
  private static final Pattern AND = Pattern.compile("(?i)&&|\\sand\\s");
  private static final Pattern COMPARISON =
      Pattern.compile("([^<>=!]+)(<=|>=|==|!=|<|>|=)([^<>=!|]+)");
  private static final Pattern ABSOLUTE = Pattern.compile("(?i)abs\\((.+)\\)");
  private static final Pattern QUOTED = Pattern.compile("([\"'])(.*)\\1");

  /** For a shell that takes angle brackets for redirections, as Windows' does. */
  private static final Map<String, String> IN_WORDS =
      Map.of("lt", "<", "le", "<=", "gt", ">", "ge", ">=", "eq", "=", "ne", "!=");

  private static final Pattern WORD = Pattern.compile("(?i)[ .](lt|le|gt|ge|eq|ne)[ .]");

  private final NumberColumn column;
  private final boolean absolute;
  private final String operator;
  private final String word;
  private final double bound;

  private Cut(String text, Header header) {
    String option = "--where '" + text + "'";
    Matcher parts = COMPARISON.matcher(text);
    if (!parts.matches()) {
      parts =
          COMPARISON.matcher(
              WORD.matcher(text)
                  .replaceFirst(
                      found -> IN_WORDS.getOrDefault(found.group(1).toLowerCase(Locale.ROOT), "")));
    }
    if (!parts.matches()) {
      throw new InputException(
          "%s: write a column, one of < <= > >= = !=, and a value, as in 'ruwe<1.4'.", option);
    }
    String subject = parts.group(1).strip();
    Matcher inner = ABSOLUTE.matcher(subject);
    absolute = inner.matches();
    column = new NumberColumn(header, header.find(absolute ? inner.group(1) : subject, option));
    operator = parts.group(2);
    word = QUOTED.matcher(parts.group(3).strip()).replaceFirst("$2");
    bound = Cells.number(word);
    if (Double.isNaN(bound) && (absolute || operator.matches("[<>]=?"))) {
      throw new InputException("%s: '%s' is not a number.", option, word);
    }
  }

  static List<Cut> parse(List<String> expressions, Header header) {
    return expressions.stream()
        .flatMap(AND::splitAsStream)
        .map(text -> new Cut(text.strip(), header))
        .toList();
  }

  /** Empty for a test of equality, which a word fails by right. */
  Optional<UnreadableCells> unreadable() {
    return Optional.of(column.unreadable).filter(any -> !operator.startsWith("="));
  }

  int column() {
    return column.index();
  }

  /** A missing value passes no comparison with a number. */
  boolean keeps(Row row) {
    if (Double.isNaN(bound)) {
      return column.text(row).equalsIgnoreCase(word) != operator.equals("!=");
    }
    double value = absolute ? Math.abs(column.read(row)) : column.read(row);
    return switch (operator) {
      case "<" -> value < bound;
      case "<=" -> value <= bound;
      case ">" -> value > bound;
      case ">=" -> value >= bound;
      case "!=" -> !Double.isNaN(value) && !equalsBound(row, value);
      default -> equalsBound(row, value);
    };
  }

  /** Gaia's identifiers have more digits than a double holds. */
  private boolean equalsBound(Row row, double value) {
    return value == bound && (Math.abs(value) < 0x1p53 || column.text(row).equals(word));
  }
}
