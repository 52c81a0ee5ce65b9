package org.coeval.output.draw;

import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;

/**
 * What each file format must be able to draw. Lengths are in points, from the top left corner, and
 * colours are 0xRRGGBB.
 */
interface Surface {
  void stroke(Shape shape, Pen pen);

  void fill(Shape shape, int colour);

  void dots(List<Point2D> centres, double diameter, int colour);

  void text(Label label);

  /** Stretches an image, which may be partly transparent, over a box. */
  void picture(BufferedImage image, Rectangle2D box);

  /** Hides what {@code inside} draws beyond the box. */
  void clipped(Rectangle2D box, Runnable inside);
}
