package org.coeval.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Map;
import java.util.Properties;

/**
 * What the user's terminal can show.
 *
 * @param live whether standard error is a terminal that can redraw a line
 */
record Terminal(boolean live, boolean colour, boolean unicode, int columns) {
  /** For a pipe or a file. */
  static final Terminal PLAIN = new Terminal(false, false, true, 80);

  private static final int NARROWEST = 20;

  /** The colours in use, by their ANSI codes. */
  enum Tint {
    WARNING(33),
    BAR(36);

    private final int code;

    Tint(int code) {
      this.code = code;
    }
  }

  /**
   * Java cannot tell whether standard error is a terminal, nor how wide, so the launcher says so in
   * {@code coeval.columns}. It also sets {@code coeval.ascii} when it has changed the locale.
   */
  static Terminal of(Map<String, String> environment, Properties system) {
    String columns = system.getProperty("coeval.columns", "");
    boolean live = columns.matches("\\d{1,4}") && !"dumb".equals(environment.get("TERM"));
    return new Terminal(
        live,
        live && environment.getOrDefault("NO_COLOR", "").isEmpty(),
        system.getProperty("native.encoding", "").equalsIgnoreCase("UTF-8")
            && !system.containsKey("coeval.ascii"),
        live && Integer.parseInt(columns) >= NARROWEST ? Integer.parseInt(columns) : PLAIN.columns);
  }

  /** Writes UTF-8, or where that cannot be shown, ASCII with other characters as Java escapes. */
  PrintWriter writer(OutputStream stream, boolean flushesLines) {
    Writer bytes = new OutputStreamWriter(stream, StandardCharsets.UTF_8);
    return new PrintWriter(
        new BufferedWriter(unicode ? bytes : new AsciiWriter(bytes)), flushesLines);
  }

  String paint(Tint tint, String text) {
    return colour ? "\033[" + tint.code + "m" + text + "\033[0m" : text;
  }

  /** Users' text, with nothing in it that a terminal would take as a command. */
  static String harmless(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?");
  }

  private static final class AsciiWriter extends Writer {
    private final Writer out;

    AsciiWriter(Writer out) {
      this.out = out;
    }

    @Override
    public void write(char[] letters, int offset, int length) throws IOException {
      for (int i = offset; i < offset + length; i++) {
        if (letters[i] < 128) {
          out.write(letters[i]);
        } else {
          out.write("\\u" + HexFormat.of().toHexDigits(letters[i]));
        }
      }
    }

    @Override
    public void flush() throws IOException {
      out.flush();
    }

    @Override
    public void close() throws IOException {
      out.close();
    }
  }
}
