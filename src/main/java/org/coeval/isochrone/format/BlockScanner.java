package org.coeval.isochrone.format;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.coeval.input.InputException;
import org.coeval.input.TextLines;
import org.jspecify.annotations.Nullable;

/** Splits a text into {@link Block}s, one at a time, since a file can be very large. */
final class BlockScanner {
  private static final int LONGEST_LINE = 1 << 20;
  private static final int LARGEST_BLOCK = 1 << 27;
  private static final int LONGEST_HEADER = 1 << 21;
  private static final Pattern NOT_FINITE = Pattern.compile("(?i)[-+]?(nan|inf(inity)?)|\\*+");

  private final String file;
  private final TextLines text;
  private final Set<ReadingRule> rules;
  private long number;
  private @Nullable String line;

  BlockScanner(String file, InputStream bytes, Set<ReadingRule> rules) throws IOException {
    this.rules = rules;
    this.file = file;
    text = new TextLines(new BufferedInputStream(bytes), LONGEST_LINE);
    advance();
  }

  /** The lines of text up to the next row of numbers. */
  List<String> header(FamilyReader family) throws IOException {
    List<String> header = new ArrayList<>();
    long size = 0;
    while (line != null && !family.isRow(line)) {
      header.add(line.strip());
      size += line.length();
      if (size > LONGEST_HEADER) {
        throw Block.error(file, number, "there is no table in 2 MB of text");
      }
      advance();
    }
    return header;
  }

  /** The rows that follow {@code header}; none at the end of the file. */
  Optional<Block> rowsUnder(List<String> header, FamilyReader family) throws IOException {
    List<Block.Line> lines = new ArrayList<>();
    long size = 0;
    while (line != null && family.isRow(line)) {
      lines.add(
          new Block.Line(number, family.fields(line).stream().mapToDouble(this::parse).toArray()));
      size += line.length() + Long.SIZE;
      if (size > LARGEST_BLOCK) {
        throw Block.error(file, number, "one table is over 128 MB; split it into several files");
      }
      advance();
    }
    return lines.isEmpty() ? Optional.empty() : Optional.of(new Block(file, header, lines, rules));
  }

  private double parse(String field) {
    try {
      // Java would take a trailing d or f as a type suffix.
      if (field.isEmpty()
          || Character.isDigit(field.charAt(field.length() - 1))
          || field.endsWith(".")) {
        return Double.parseDouble(field.replace('D', 'E'));
      }
    } catch (NumberFormatException e) {
      throw notANumber(field).causedBy(e);
    }
    if (NOT_FINITE.matcher(field).matches()) {
      return Double.NaN;
    }
    throw notANumber(field);
  }

  private InputException notANumber(String field) {
    return Block.error(file, number, String.format(Locale.ROOT, "'%.20s' is not a number", field));
  }

  /** Moves to the next line that is not blank. */
  private void advance() throws IOException {
    do {
      line = readLine();
    } while (line != null && line.isBlank());
  }

  private @Nullable String readLine() throws IOException {
    number++;
    try {
      return text.next();
    } catch (InputException e) {
      throw Block.error(
              file, number, "the line is binary or over 1 MB long, so this is not a table")
          .causedBy(e);
    }
  }
}
