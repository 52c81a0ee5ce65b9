package org.coeval.output.draw;

import java.awt.geom.Rectangle2D;
import org.coeval.numeric.Interval;

/** The legend to {@link Palette#ramp}, across the top of a figure. */
public final class ColourBar {
  private static final int STEPS = 48;
  private static final double TOP = 13;
  private static final double HEIGHT = 5;

  private ColourBar() {}

  /** Returns where it ends, in points from the top. */
  public static double draw(Drawing drawing, String title) {
    Rectangle2D bar =
        new Rectangle2D.Double(Panel.NEAR_LEFT, TOP, Panel.RIGHT - Panel.NEAR_LEFT, HEIGHT);
    for (int step = 0; step < STEPS; step++) {
      // Each step runs to the end, so that no seams show between them.
      double left = bar.getX() + bar.getWidth() * step / STEPS;
      drawing.fill(
          new Rectangle2D.Double(left, TOP, bar.getMaxX() - left, HEIGHT),
          Palette.ramp((step + 0.5) / STEPS));
    }
    drawing.stroke(bar, Pen.solid(Palette.BLACK, 0.4));
    drawing.text(
        new Label(title, bar.getCenterX(), TOP - 4, Label.LARGE, Label.Anchor.MIDDLE, false));
    for (Scale.Tick tick : Scale.rising(title, new Interval(0, 1)).ticks(6)) {
      if (!tick.label().isEmpty()) {
        double x = bar.getX() + bar.getWidth() * tick.value();
        drawing.text(Label.small(tick.label(), x, bar.getMaxY() + 8, Label.Anchor.MIDDLE));
      }
    }
    return bar.getMaxY() + 13;
  }
}
