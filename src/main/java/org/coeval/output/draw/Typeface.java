package org.coeval.output.draw;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * Liberation Sans, which comes inside PDFBox. It is read without the system's font machinery, so
 * figures are the same everywhere, and need no font installed. Safe to share between threads.
 */
public final class Typeface {
  /** Fonts with the same widths, for a program that shows an SVG file. */
  static final String FAMILIES = "Liberation Sans,Arial,Helvetica,sans-serif";

  /** DejaVu Sans and Verdana, the usual stand-ins, are up to this many times as wide. */
  private static final double WIDEST_STAND_IN = 1.16;

  private static final String FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  /** Reading a glyph moves the font's place in its file, so each thread has its own. */
  private final ThreadLocal<TrueTypeFont> font = ThreadLocal.withInitial(Typeface::read);

  private final CmapLookup glyphs;
  private final double em;

  /** Reads the font. */
  public Typeface() throws IOException {
    glyphs = font().getUnicodeCmapLookup();
    em = font().getUnitsPerEm();
  }

  private static TrueTypeFont read() {
    try (InputStream in = Objects.requireNonNull(PDDocument.class.getResourceAsStream(FILE))) {
      TrueTypeFont parsed = new TTFParser().parse(new RandomAccessReadBuffer(in));
      parsed.setEnableGsub(false);
      return parsed;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** In points, as {@code size} is. */
  public double width(String text, double size) {
    return size * printable(text).codePoints().mapToDouble(this::advance).sum();
  }

  /** What to leave for it, since a program that shows an SVG file may use a wider font. */
  double room(String text, double size) {
    return WIDEST_STAND_IN * width(text, size);
  }

  /** The text, with as much of its middle left out as it takes to fit in {@code room} points. */
  public String shortened(String text, double size, double room) {
    int[] letters = text.codePoints().toArray();
    String fitted = text;
    for (int kept = Math.min(letters.length, (int) room) / 2;
        kept > 0 && room(fitted, size) > room;
        kept--) {
      fitted =
          new String(letters, 0, kept) + "…" + new String(letters, letters.length - kept, kept);
    }
    return fitted;
  }

  TrueTypeFont font() {
    return font.get();
  }

  /** With each character that the font lacks spelt out, as in [U+661F]. */
  String printable(String text) {
    return text.codePoints()
        .mapToObj(
            letter ->
                glyphs.getGlyphId(letter) == 0
                    ? String.format(Locale.ROOT, "[U+%04X]", letter)
                    : Character.toString(letter))
        .collect(Collectors.joining());
  }

  /** The letters' outlines, with y upwards and an em of one. */
  Shape outline(String text) {
    Path2D outline = new Path2D.Double();
    double x = 0;
    for (int letter : printable(text).codePoints().toArray()) {
      try {
        GlyphData glyph = font().getGlyph().getGlyph(glyphs.getGlyphId(letter));
        if (glyph != null) {
          AffineTransform place = new AffineTransform(1 / em, 0, 0, 1 / em, x, 0);
          outline.append(glyph.getPath().getPathIterator(place), false);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      x += advance(letter);
    }
    return outline;
  }

  private double advance(int letter) {
    try {
      return font().getAdvanceWidth(glyphs.getGlyphId(letter)) / em;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
