package org.coeval.result;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.coeval.input.InputException;

/**
 * One line of JSON for each inversion that has ended, appended and synced. A line opens with the
 * format's version and a CRC-32 of its own remainder: {@code {"format":1,"crc":"0a1b2c3d",...}}.
 */
public final class Journal {
  private static final int FORMAT = 1;
  private static final Pattern LINE =
      Pattern.compile("\\{\"format\":(\\d{1,6}),\"crc\":\"([0-9a-f]{8})\",(.*)");

  private final Path file;

  Journal(Path file) {
    this.file = file;
  }

  /** Returns once the line is on the disk. */
  public void append(Outcome outcome) throws IOException {
    String rest = Json.MAPPER.writeValueAsString(OutcomeCodec.write(outcome)).substring(1);
    String line = "{\"format\":" + FORMAT + ",\"crc\":\"" + crc(rest) + "\"," + rest + "\n";
    Files.writeString(
        file, line, StandardOpenOption.CREATE, StandardOpenOption.APPEND, StandardOpenOption.DSYNC);
  }

  /**
   * Hands over every whole line, in the file's order. A last line without its line end is one that
   * was being written, and does not count.
   *
   * @return the length in bytes of the whole lines
   */
  public long read(Consumer<Outcome> reader) throws IOException {
    if (!Files.exists(file)) {
      return 0;
    }
    long whole = 0;
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      StringBuilder line = new StringBuilder();
      int number = 0;
      for (int next = in.read(); next >= 0; next = in.read()) {
        if (next == '\n') {
          reader.accept(parse(line, ++number));
          whole += line.length() + 1;
          line.setLength(0);
        } else {
          line.append((char) next);
        }
      }
    }
    return whole;
  }

  private Outcome parse(CharSequence line, int number) throws IOException {
    Matcher parts = LINE.matcher(line);
    if (!parts.matches() || !crc(parts.group(3)).equals(parts.group(2))) {
      throw new InputException(
          "%s, line %d, is damaged. Delete that line, and what it held will be worked out again.",
          file, number);
    }
    if (Integer.parseInt(parts.group(1)) != FORMAT) {
      throw new InputException(
          "%s, line %d, has format %s, from a later version of Coeval. Use that version.",
          file, number, parts.group(1));
    }
    return OutcomeCodec.read(Json.MAPPER.readTree(line.toString()));
  }

  private static String crc(String text) {
    CRC32 crc = new CRC32();
    crc.update(text.getBytes(StandardCharsets.ISO_8859_1));
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }
}
