package org.coeval.output.draw;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.math.BigDecimal;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Writes an SVG element that can stand alone or inside a page. Text stays editable. */
final class SvgSurface implements Surface {
  private final StringBuilder svg = new StringBuilder();
  private final String id;
  private final Typeface typeface;
  private int clips;

  private SvgSurface(String id, Typeface typeface) {
    this.typeface = typeface;
    this.id = id;
  }

  /** {@code id} keeps the names inside apart from those of other figures on a page. */
  static String render(Drawing drawing, String id, String title) {
    SvgSurface surface = new SvgSurface(id, drawing.typeface());
    drawing.replay(surface);
    return String.format(
        Locale.ROOT,
        """
        <svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" \
        width="%1$spt" height="%2$spt" viewBox="0 0 %1$s %2$s" role="img" font-family="%3$s" \
        stroke-linejoin="round">
        <title>%4$s</title>
        <rect width="%1$s" height="%2$s" fill="#ffffff"/>
        %5$s</svg>
        """,
        number(Drawing.WIDTH),
        number(drawing.height()),
        Typeface.FAMILIES,
        Markup.escape(title),
        surface.svg);
  }

  @Override
  public void stroke(Shape shape, Pen pen) {
    svg.append("<path fill=\"none\"").append(ink(pen.colour(), pen.width()));
    if (!pen.dashes().isEmpty()) {
      svg.append(
          attribute(
              "stroke-dasharray",
              pen.dashes().stream().map(SvgSurface::number).collect(Collectors.joining(" "))));
    }
    svg.append(attribute("d", path(shape))).append("/>\n");
  }

  @Override
  public void fill(Shape shape, int colour) {
    svg.append("<path")
        .append(attribute("fill", hex(colour)))
        .append(attribute("d", path(shape)))
        .append("/>\n");
  }

  /** Each is a tiny line with round ends, which takes a third of the bytes of a circle. */
  @Override
  public void dots(List<Point2D> centres, double diameter, int colour) {
    svg.append("<path stroke-linecap=\"round\"").append(ink(colour, diameter)).append(" d=\"");
    centres.forEach(
        centre ->
            svg.append('M')
                .append(number(centre.getX()))
                .append(' ')
                .append(number(centre.getY()))
                .append("h.01"));
    svg.append("\"/>\n");
  }

  @Override
  public void text(Label label) {
    String place = "translate(" + number(label.x()) + " " + number(label.y()) + ")";
    svg.append("<text")
        .append(attribute("transform", place + (label.upwards() ? " rotate(-90)" : "")))
        .append(attribute("font-size", number(label.size())))
        .append(attribute("text-anchor", label.anchor().name().toLowerCase(Locale.ROOT)))
        .append(length(label))
        .append('>')
        .append(Markup.escape(label.text()))
        .append("</text>\n");
  }

  /** Holds the text to its width in any font. That is unknown for letters that ours lacks. */
  private String length(Label label) {
    return typeface.printable(label.text()).equals(label.text())
        ? attribute("textLength", number(typeface.width(label.text(), label.size())))
            + attribute("lengthAdjust", "spacingAndGlyphs")
        : "";
  }

  @Override
  public void picture(BufferedImage image, Rectangle2D box) {
    svg.append("<image preserveAspectRatio=\"none\"")
        .append(place(box))
        .append(" xlink:href=\"data:image/png;base64,")
        .append(Base64.getEncoder().encodeToString(PngSurface.encode(image)))
        .append("\"/>\n");
  }

  @Override
  public void clipped(Rectangle2D box, Runnable inside) {
    String name = id + "-clip-" + ++clips;
    svg.append("<clipPath")
        .append(attribute("id", name))
        .append("><rect")
        .append(place(box))
        .append("/></clipPath>\n<g")
        .append(attribute("clip-path", "url(#" + name + ")"))
        .append(">\n");
    inside.run();
    svg.append("</g>\n");
  }

  private static String path(Shape shape) {
    StringBuilder path = new StringBuilder();
    double[] place = new double[6];
    for (PathIterator step = Drawing.straightSteps(shape); !step.isDone(); step.next()) {
      int kind = step.currentSegment(place);
      path.append(
          kind == PathIterator.SEG_CLOSE
              ? "Z"
              : (kind == PathIterator.SEG_MOVETO ? "M" : "L")
                  + number(place[0])
                  + " "
                  + number(place[1]));
    }
    return path.toString();
  }

  private static String place(Rectangle2D box) {
    return attribute("x", number(box.getX()))
        + attribute("y", number(box.getY()))
        + attribute("width", number(box.getWidth()))
        + attribute("height", number(box.getHeight()));
  }

  private static String ink(int colour, double width) {
    return attribute("stroke", hex(colour)) + attribute("stroke-width", number(width));
  }

  private static String attribute(String name, String value) {
    return " " + name + "=\"" + value + "\"";
  }

  private static String hex(int colour) {
    return "#" + HexFormat.of().toHexDigits(colour, 6);
  }

  /** To a hundredth of a point. */
  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(100 * value), 2).stripTrailingZeros().toPlainString();
  }
}
