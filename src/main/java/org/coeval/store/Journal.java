package org.coeval.store;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.coeval.input.InputException;

/**
 * One line of JSON for each fit that has ended, appended and synced. A line opens with the format's
 * version and a CRC-32 of its own remainder: {@code {"format":2,"crc":"0a1b2c3d",...}}. Format 1
 * differs only in having fewer parameters.
 */
public final class Journal {
  private static final int FORMAT = 2;
  static final int LONGEST_LINE = 1 << 27;
  private static final Pattern LINE =
      Pattern.compile("\\{\"format\":(\\d{1,6}),\"crc\":\"([0-9a-f]{8})\",(.*)\r?\n");

  private final Path file;

  Journal(Path file) {
    this.file = file;
  }

  /** Returns once the line is on the disk. */
  public void append(Outcome outcome) throws IOException {
    String rest = Json.compact(OutcomeCodec.write(outcome)).substring(1);
    String line = "{\"format\":" + FORMAT + ",\"crc\":\"" + crc(rest) + "\"," + rest + "\n";
    Files.writeString(file, line, StandardOpenOption.APPEND, StandardOpenOption.DSYNC);
  }

  /** Reads and checks it all. A damaged line is an input error that names it. */
  public JournalIndex index() throws IOException {
    return new JournalIndex(this);
  }

  /**
   * Hands over each outcome with its offset. A last line without its line end does not count.
   *
   * @return the length in bytes of the whole lines
   */
  long read(BiConsumer<Outcome, Long> reader) throws IOException {
    long offset = 0;
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      for (int number = 1; ; number++) {
        String line = nextLine(in);
        if (!line.endsWith("\n") && line.length() < LONGEST_LINE) {
          return offset;
        }
        reader.accept(parse(line, "line " + number), offset);
        offset += line.length();
      }
    }
  }

  Outcome readAt(long offset) throws IOException {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      in.skipNBytes(offset);
      return parse(nextLine(in), "byte " + offset);
    }
  }

  void truncate(long length) throws IOException {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      channel.truncate(length);
    }
  }

  /** One character for each byte, with the line end if there is one. */
  private static String nextLine(InputStream in) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int next = in.read(); next >= 0 && line.length() < LONGEST_LINE; next = in.read()) {
      line.append((char) next);
      if (next == '\n') {
        break;
      }
    }
    return line.toString();
  }

  private Outcome parse(String line, String place) {
    Matcher parts = LINE.matcher(line);
    if (!parts.matches() || !crc(parts.group(3)).equals(parts.group(2))) {
      throw new InputException(
          "%s, %s, is damaged. Delete that line, and resume will work out what it held again.",
          file, place);
    }
    if (Integer.parseInt(parts.group(1)) > FORMAT) {
      throw new InputException(
          "%s, %s, has format %s, from a later version of Coeval. Use that version.",
          file, place, parts.group(1));
    }
    return OutcomeCodec.read(Json.parse(line));
  }

  private static String crc(String text) {
    CRC32 crc = new CRC32();
    crc.update(text.getBytes(StandardCharsets.ISO_8859_1));
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }
}
