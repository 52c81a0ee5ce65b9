package org.coeval.output.draw;

import java.awt.geom.AffineTransform;

/**
 * One line of black text, whose baseline passes through (x, y).
 *
 * @param size in points
 * @param upwards whether it is turned to read from the bottom up
 */
public record Label(String text, double x, double y, double size, Anchor anchor, boolean upwards) {
  /** Tick labels and keys, in points. Journals ask for 6 or 7 at the least. */
  public static final double SMALL = 7.5;

  /** The titles of axes. */
  public static final double LARGE = 8.5;

  /** Which part of the text lies at (x, y). */
  public enum Anchor {
    START(0),
    MIDDLE(0.5),
    END(1);

    private final double shareBefore;

    Anchor(double shareBefore) {
      this.shareBefore = shareBefore;
    }
  }

  public static Label small(String text, double x, double y, Anchor anchor) {
    return new Label(text, x, y, SMALL, anchor, false);
  }

  /** From a font's own space, with y upwards and an em of one, to the page. */
  AffineTransform placement(Typeface typeface) {
    AffineTransform placement = AffineTransform.getTranslateInstance(x, y);
    placement.quadrantRotate(upwards ? -1 : 0);
    placement.translate(-anchor.shareBefore * typeface.width(text, size), 0);
    placement.scale(size, -size);
    return placement;
  }
}
