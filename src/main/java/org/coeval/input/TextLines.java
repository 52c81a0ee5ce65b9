package org.coeval.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a text file, however it was saved: UTF-8, UTF-16 or UTF-32, with a byte-order mark
 * or without, ended by LF, CRLF or CR. A byte that is not valid UTF-8 is taken as Windows-1252,
 * which includes Latin-1.
 */
public final class TextLines {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final String DOS_END_OF_FILE = "\u001A";

  private final Reader reader;
  private final boolean byteWide;
  private final int limit;
  private final char[] buffer = new char[1 << 16];
  private final StringBuilder line = new StringBuilder();
  private int position;
  private int filled;
  private boolean afterCarriageReturn;
  private long number;
  private long firstGuessed;

  public TextLines(BufferedInputStream in, int limit) throws IOException {
    this(in, limit, Optional.empty());
  }

  /**
   * Refuses a line longer than {@code limit} bytes; in UTF-16, UTF-32 or a named encoding,
   * characters.
   */
  public TextLines(BufferedInputStream in, int limit, Optional<Charset> named) throws IOException {
    Charset charset = named.orElse(charsetOf(UnpackedStream.peek(in, 4)));
    this.reader =
        named.isPresent()
            ? new InputStreamReader(in, charset.newDecoder())
            : new InputStreamReader(in, charset);
    this.byteWide = named.isEmpty() && charset.equals(ISO_8859_1);
    this.limit = limit;
  }

  /** The wide encoding that a file's first bytes show, or else Latin-1, which keeps every byte. */
  public static Charset charsetOf(byte[] head) {
    if (head.length < 4) {
      return ISO_8859_1;
    }
    if (head[2] == 0 && head[3] == 0) {
      return Charset.forName("UTF-32LE");
    }
    if (head[0] == 0 && head[1] == 0) {
      return Charset.forName("UTF-32BE");
    }
    if (head[1] == 0 || (head[0] == (byte) 0xFF && head[1] == (byte) 0xFE)) {
      return UTF_16LE;
    }
    return head[0] == 0 || (head[0] == (byte) 0xFE && head[1] == (byte) 0xFF)
        ? UTF_16BE
        : ISO_8859_1;
  }

  /** The number of the line last returned, from 1. */
  public long number() {
    return number;
  }

  /** A warning, if any byte so far had to be guessed at. */
  public Optional<Warning> guess() {
    return firstGuessed == 0
        ? Optional.empty()
        : Optional.of(
            Warning.of(
                "encoding-guessed",
                "Line %d is not UTF-8, so such bytes are read as Windows-1252. If names look"
                    + " garbled, give the table's own --encoding, such as windows-1251 or GBK.",
                firstGuessed));
  }

  /** The next line without its ending, or null after the last. */
  public @Nullable String next() throws IOException {
    line.setLength(0);
    int bits = 0;
    while (fill()) {
      if (afterCarriageReturn && buffer[position] == '\n') {
        position++;
      }
      afterCarriageReturn = false;
      int start = position;
      while (position < filled && buffer[position] != '\n' && buffer[position] != '\r') {
        bits |= buffer[position++];
      }
      line.append(buffer, start, position - start);
      if (line.length() > limit) {
        throw new InputException(
            "line %d is longer than %,d bytes. Raise limits.line-bytes to read it.",
            number + 1, limit);
      }
      if (position < filled) {
        afterCarriageReturn = buffer[position++] == '\r';
        return finish(bits);
      }
    }
    return line.isEmpty() || DOS_END_OF_FILE.contentEquals(line) ? null : finish(bits);
  }

  private boolean fill() throws IOException {
    if (position == filled) {
      position = 0;
      try {
        filled = Math.max(0, reader.read(buffer));
      } catch (CharacterCodingException e) {
        throw new InputException(
                "it is not in the --encoding that was given. Name another, or leave that out.")
            .causedBy(e);
      }
    }
    return position < filled;
  }

  private String finish(int bits) {
    number++;
    String text = line.toString();
    if (text.indexOf(0) >= 0) {
      throw new InputException(
          "line %d holds binary data, so this is damaged or not text. Save the table again as CSV,"
              + " FITS or VOTable.",
          number);
    }
    if (byteWide && bits > Byte.MAX_VALUE) {
      text = decode(text.getBytes(ISO_8859_1));
    }
    return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
  }

  private String decode(byte[] bytes) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (decoder.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, WINDOWS_1252));
      firstGuessed = firstGuessed == 0 ? number : firstGuessed;
    }
    return out.flip().toString();
  }
}
