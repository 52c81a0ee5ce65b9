package org.coeval.store;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.coeval.files.Disk;
import org.coeval.input.InputException;
import org.coeval.parameter.ParameterRegistry;

/**
 * One line of JSON for each fit that has ended, appended and synced. A line opens with the format's
 * version and a CRC-32 of its own remainder: {@code {"format":2,"crc":"0a1b2c3d",...}}. Format 1
 * differs only in having fewer parameters and keys.
 */
public final class Journal {
  private static final int FORMAT = 2;
  static final int LONGEST_LINE = 1 << 27;

  private static final Pattern OPENING =
      Pattern.compile("\\{\"format\":(\\d{1,6}),\"crc\":\"([0-9a-f]{8})\",");

  /** What follows that, so that a line can be filed without parsing its megabytes of draws. */
  private static final Pattern KEY =
      Pattern.compile("\"case\":(\\d+),\"catalogue\":(\\d+),\"realisation\":(\\d+),(\"failure\")?");

  private static final int HEAD_BYTES = 128;

  private final Path file;

  /** Where the outcome of a fit is. */
  record Filed(Key key, boolean failed, long offset) {}

  Journal(Path file) {
    this.file = file;
  }

  /** Returns once the line is on the disk, with its length in bytes. */
  public int append(Outcome outcome) throws IOException {
    String rest = Json.compact(OutcomeCodec.write(outcome)).substring(1);
    byte[] bytes = rest.getBytes(StandardCharsets.US_ASCII);
    String line =
        "{\"format\":" + FORMAT + ",\"crc\":\"" + crc(bytes, 0, bytes.length) + "\"," + rest + "\n";
    Disk.append(file, line.getBytes(StandardCharsets.US_ASCII));
    return line.length();
  }

  /** Reads and checks it all. A damaged line is an input error that names it. */
  public JournalIndex index(ParameterRegistry parameters) throws IOException {
    return new JournalIndex(this, new OutcomeCodec(parameters));
  }

  /**
   * Checks each line, and says what it holds. A last line without its line end does not count.
   *
   * @return the length in bytes of the whole lines
   */
  long scan(Consumer<Filed> reader) throws IOException {
    long offset = 0;
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file), 1 << 16)) {
      for (int number = 1; ; number++) {
        byte[] line = nextLine(in);
        if (!isEnded(line) && line.length < LONGEST_LINE) {
          return offset;
        }
        reader.accept(checked(line, offset, "line " + number));
        offset += line.length;
      }
    }
  }

  Outcome readAt(long offset, OutcomeCodec codec) throws IOException {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file), 1 << 16)) {
      in.skipNBytes(offset);
      byte[] line = nextLine(in);
      checked(line, offset, "byte " + offset);
      return codec.read(Json.parse(new String(line, StandardCharsets.US_ASCII)));
    }
  }

  void truncate(long length) throws IOException {
    Disk.truncate(file, length);
  }

  /** With the line end, if there is one. */
  private static byte[] nextLine(InputStream in) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    byte[] block = new byte[1 << 12];
    while (line.size() < LONGEST_LINE) {
      in.mark(block.length);
      int read = in.readNBytes(block, 0, block.length);
      int end = 0;
      while (end < read && block[end] != '\n') {
        end++;
      }
      line.write(block, 0, Math.min(read, end + 1));
      if (end < read) {
        in.reset();
        in.skipNBytes(end + 1L);
      }
      if (end < block.length) {
        break;
      }
    }
    return line.toByteArray();
  }

  private static boolean isEnded(byte[] line) {
    return line.length > 0 && line[line.length - 1] == '\n';
  }

  private Filed checked(byte[] line, long offset, String place) {
    String head =
        new String(line, 0, Math.min(line.length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
    Matcher opening = OPENING.matcher(head);
    if (!isEnded(line)
        || !opening.lookingAt()
        || !crc(line, opening.end(), line.length - (line[line.length - 2] == '\r' ? 2 : 1))
            .equals(opening.group(2))) {
      throw new InputException(
          "%s, %s, is damaged. Delete that line, and resume will work out what it held again.",
          file, place);
    }
    Matcher key = KEY.matcher(head).region(opening.end(), head.length());
    if (Integer.parseInt(opening.group(1)) > FORMAT || !key.lookingAt()) {
      throw new InputException(
          "%s, %s, has format %s, from a later version of Coeval. Use that version.",
          file, place, opening.group(1));
    }
    return new Filed(
        new Key(
            Integer.parseInt(key.group(1)),
            Integer.parseInt(key.group(2)),
            Integer.parseInt(key.group(3))),
        key.group(4) != null,
        offset);
  }

  private static String crc(byte[] bytes, int from, int to) {
    CRC32 crc = new CRC32();
    crc.update(bytes, from, to - from);
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }
}
