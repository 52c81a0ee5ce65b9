package org.coeval.output.draw;

import java.util.ArrayList;
import java.util.List;

/** Says what a figure's symbols mean. It stands outside the panels, so it never hides data. */
public final class Legend {
  private static final double LINE_HEIGHT = 10;
  private static final double INDENT = 2 * Symbol.SAMPLE_REACH + 3;
  private static final double GAP = 4;

  private final List<Entry> entries = new ArrayList<>();

  private record Entry(Symbol symbol, String text) {}

  public Legend add(Symbol symbol, String text) {
    entries.add(new Entry(symbol, text));
    return this;
  }

  /** Fills rows from a corner to the figure's right edge, and returns where they end. */
  public double draw(Drawing drawing, double left, double top) {
    double right = Drawing.WIDTH - 2;
    double x = left;
    double middle = top + LINE_HEIGHT / 2;
    for (Entry entry : entries) {
      String text = drawing.typeface().shortened(entry.text, Label.SMALL, right - left - INDENT);
      double width = INDENT + drawing.typeface().room(text, Label.SMALL);
      if (x + width > right && x > left) {
        x = left;
        middle += LINE_HEIGHT;
      }
      entry.symbol.draw(drawing, x + Symbol.SAMPLE_REACH, middle);
      drawing.text(Label.small(text, x + INDENT, middle + Panel.HALF_DIGIT, Label.Anchor.START));
      x += width + GAP;
    }
    return middle + LINE_HEIGHT / 2 + 3;
  }
}
