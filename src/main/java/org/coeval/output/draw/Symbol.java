package org.coeval.output.draw;

import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;

/** Something small that marks a place in a panel, or stands for a series in a legend. */
@FunctionalInterface
public interface Symbol {
  /** How far a sample of a line or an area reaches to each side, in points. */
  double SAMPLE_REACH = 6.5;

  /** Half the length of an arrowhead, in points. */
  double ARROW_REACH = 2;

  /** Draws it centred on a point of the page. */
  void draw(Drawing drawing, double x, double y);

  static Symbol dot(int colour, double diameter) {
    return (drawing, x, y) ->
        drawing.fill(
            new Ellipse2D.Double(x - diameter / 2, y - diameter / 2, diameter, diameter), colour);
  }

  static Symbol openSquare(int colour) {
    return (drawing, x, y) ->
        drawing.stroke(new Rectangle2D.Double(x - 2, y - 2, 4, 4), Pen.solid(colour, 0.9));
  }

  /** With a white rim, so that it stands out from what lies below. */
  static Symbol diamond(int colour) {
    return (drawing, x, y) -> {
      Path2D outline = new Path2D.Double();
      outline.moveTo(x - 3, y);
      outline.lineTo(x, y - 3);
      outline.lineTo(x + 3, y);
      outline.lineTo(x, y + 3);
      outline.closePath();
      drawing.stroke(outline, Pen.solid(Palette.WHITE, 0.8));
      drawing.fill(outline, colour);
    };
  }

  /** A triangle that points along (dx, dy) on the page. */
  static Symbol arrowhead(int colour, double dx, double dy) {
    return (drawing, x, y) -> {
      Path2D outline = new Path2D.Double();
      outline.moveTo(ARROW_REACH, 0);
      outline.lineTo(-ARROW_REACH, 0.8 * ARROW_REACH);
      outline.lineTo(-ARROW_REACH, -0.8 * ARROW_REACH);
      outline.closePath();
      AffineTransform placement = AffineTransform.getTranslateInstance(x, y);
      placement.rotate(dx, dy);
      drawing.fill(placement.createTransformedShape(outline), colour);
    };
  }

  static Symbol cross(Pen pen) {
    return (drawing, x, y) -> {
      drawing.stroke(new Line2D.Double(x - 3.5, y, x + 3.5, y), pen);
      drawing.stroke(new Line2D.Double(x, y - 3.5, x, y + 3.5), pen);
    };
  }

  static Symbol line(Pen pen) {
    return (drawing, x, y) ->
        drawing.stroke(new Line2D.Double(x - SAMPLE_REACH, y, x + SAMPLE_REACH, y), pen);
  }

  static Symbol area(int colour) {
    return line(Pen.solid(colour, 5));
  }
}
