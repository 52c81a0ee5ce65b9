package org.coeval.catalogue.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.function.Predicate;
import org.coeval.input.TextLines;

/** Decoded lines as bytes again, so that STIL's text formats get the same encodings and limits. */
final class LineStream extends InputStream {
  private final TextLines lines;
  private final Charset charset;
  private final int width;
  private final Predicate<String> keeps;
  private byte[] line = new byte[0];
  private int position;

  /** Lines of text that an editor has trimmed are padded with blanks to {@code width}. */
  LineStream(TextLines lines, Charset charset, int width, Predicate<String> keeps) {
    this.keeps = keeps;
    this.width = width;
    this.lines = lines;
    this.charset = charset;
  }

  @Override
  public int read() throws IOException {
    return fill() ? Byte.toUnsignedInt(line[position++]) : -1;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    if (!fill()) {
      return -1;
    }
    int count = Math.min(length, line.length - position);
    System.arraycopy(line, position, buffer, offset, count);
    position += count;
    return count;
  }

  private boolean fill() throws IOException {
    if (position == line.length) {
      String next = lines.next();
      while (next != null && !keeps.test(next)) {
        next = lines.next();
      }
      if (next == null) {
        return false;
      }
      if (next.length() < width && !new Line(0, next).isFiller()) {
        next += " ".repeat(width - next.length());
      }
      // The formats that count positions have one byte for each character, the minus included.
      line = (next.replace('\u2212', '-') + "\n").getBytes(charset);
      position = 0;
    }
    return true;
  }
}
