package org.coeval.input;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads a short text file that a person wrote, however it was saved. */
public final class SmallText {
  private SmallText() {}

  /**
   * The file's bytes; {@code what} says what it should be, for the message if it is missing or too
   * long.
   */
  public static byte[] load(Path file, String what, int mostMegabytes) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes((mostMegabytes << 20) + 1);
      if (bytes.length > mostMegabytes << 20) {
        throw new InputException(
            "%s is over %d MB, too large for a %s.", file, mostMegabytes, what);
      }
      return bytes;
    } catch (IOException e) {
      throw new InputException("%s: there is no such %s, or it cannot be read.", file, what)
          .causedBy(e);
    }
  }

  /** Decoded as by {@link TextLines}. The path is for messages. */
  public static List<String> lines(Path file, byte[] bytes) {
    List<String> lines = new ArrayList<>();
    try {
      TextLines reader =
          new TextLines(new BufferedInputStream(new ByteArrayInputStream(bytes)), bytes.length + 1);
      for (String line = reader.next(); line != null; line = reader.next()) {
        lines.add(line);
      }
    } catch (IOException | InputException e) {
      throw new InputException("%s holds binary data, so it is damaged or is not text.", file)
          .causedBy(e);
    }
    return lines;
  }
}
