package org.coeval.output.draw;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The marks of one figure, kept in order so that each file format can draw them. */
public final class Drawing {
  /** One journal column, 85 mm, in points. */
  public static final double WIDTH = 240;

  /** How far a straight step may stray from a curve, in points. */
  private static final double FLATNESS = 0.01;

  private final Typeface typeface;
  private final List<Consumer<Surface>> marks = new ArrayList<>();
  private double height;

  public Drawing(Typeface typeface) {
    this.typeface = typeface;
  }

  /** Makes the figure at least this high, in points. */
  public void extendTo(double bottom) {
    height = Math.max(height, Math.ceil(bottom));
  }

  public double height() {
    return height;
  }

  public Typeface typeface() {
    return typeface;
  }

  public void stroke(Shape shape, Pen pen) {
    add(surface -> surface.stroke(shape, pen));
  }

  public void fill(Shape shape, int colour) {
    add(surface -> surface.fill(shape, colour));
  }

  public void text(Label label) {
    add(surface -> surface.text(label));
  }

  /** {@code id} must be a plain name, and differ between the figures of one page. */
  public String svg(String id, String title) {
    return SvgSurface.render(this, id, title);
  }

  public byte[] pdf(String title) throws IOException {
    return PdfSurface.render(this, title);
  }

  public byte[] png() {
    return PngSurface.render(this);
  }

  /** A layer above all marks so far and below later ones, which shows only inside the box. */
  Drawing layer(Rectangle2D box) {
    Drawing layer = new Drawing(typeface);
    add(surface -> surface.clipped(box, () -> layer.replay(surface)));
    return layer;
  }

  void add(Consumer<Surface> mark) {
    marks.add(mark);
  }

  void replay(Surface surface) {
    marks.forEach(mark -> mark.accept(surface));
  }

  static PathIterator straightSteps(Shape shape) {
    return shape.getPathIterator(null, FLATNESS);
  }
}
