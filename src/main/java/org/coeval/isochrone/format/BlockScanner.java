package org.coeval.isochrone.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.coeval.input.InputException;
import org.jspecify.annotations.Nullable;

/** Splits a text into {@link Block}s, one at a time, since a file can be very large. */
final class BlockScanner {
  private static final int LONGEST_LINE = 1 << 20;
  private static final int LARGEST_BLOCK = 1 << 27;
  private static final int LONGEST_HEADER = 1 << 21;
  private static final Pattern NOT_FINITE = Pattern.compile("(?i)[-+]?(nan|inf(inity)?)|\\*+");

  private final String file;
  private final Reader text;
  private final char[] buffer = new char[1 << 14];
  private int position;
  private int filled;
  private long number;
  private @Nullable String line;

  BlockScanner(String file, InputStream bytes) throws IOException {
    this.file = file;
    text = new InputStreamReader(bytes, StandardCharsets.UTF_8);
    advance();
  }

  /** The lines of text up to the next row of numbers. */
  List<String> header() throws IOException {
    List<String> header = new ArrayList<>();
    long size = 0;
    while (line != null && !isRow(line)) {
      header.add(line);
      size += line.length();
      if (size > LONGEST_HEADER) {
        throw Block.error(file, number, "there is no table in 2 MB of text");
      }
      advance();
    }
    return header;
  }

  /** The rows that follow {@code header}; none at the end of the file. */
  Optional<Block> rowsUnder(List<String> header) throws IOException {
    List<Block.Line> lines = new ArrayList<>();
    long size = 0;
    while (line != null && isRow(line)) {
      lines.add(
          new Block.Line(number, Block.fields(line).stream().mapToDouble(this::parse).toArray()));
      size += line.length() + Long.SIZE;
      if (size > LARGEST_BLOCK) {
        throw Block.error(file, number, "one table is over 128 MB; split it into several files");
      }
      advance();
    }
    return lines.isEmpty() ? Optional.empty() : Optional.of(new Block(file, header, lines));
  }

  private static boolean isRow(String line) {
    return "0123456789+-.".indexOf(line.charAt(0)) >= 0 && !line.startsWith("--");
  }

  private double parse(String field) {
    try {
      // Java would take a trailing d or f as a type suffix.
      if (Character.isDigit(field.charAt(field.length() - 1)) || field.endsWith(".")) {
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
    } while (line != null && line.isEmpty());
  }

  private @Nullable String readLine() throws IOException {
    StringBuilder read = new StringBuilder();
    number++;
    while (true) {
      if (position == filled) {
        position = 0;
        filled = Math.max(0, text.read(buffer));
        if (filled == 0) {
          return read.isEmpty() ? null : clean(read);
        }
      }
      int start = position;
      while (position < filled && buffer[position] != '\n') {
        position++;
      }
      read.append(buffer, start, position - start);
      if (read.length() > LONGEST_LINE) {
        throw Block.error(file, number, "the line is over 1 MB long, so this is not a table");
      }
      if (position < filled) {
        position++;
        return clean(read);
      }
    }
  }

  private static String clean(StringBuilder read) {
    return read.toString().replace("\uFEFF", "").strip();
  }
}
