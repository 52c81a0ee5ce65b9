package org.coeval.output.draw;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/**
 * A framed pair of axes, with ticks inwards on all four sides. What is drawn on it stays inside.
 */
public final class Panel {
  /** The room at the left for an axis's title and numbers, in points. */
  public static final double LEFT = 42;

  static final double NEAR_LEFT = 31;

  /** The right edge of a panel that spans the figure. */
  public static final double RIGHT = Drawing.WIDTH - 6;

  /** From the baseline to the middle of a small digit. */
  static final double HALF_DIGIT = 0.36 * Label.SMALL;

  /** Kept clear at the page's edge, since a viewer may set a label in a slightly wider font. */
  private static final double MARGIN = 1;

  private static final Pen FRAME = Pen.solid(Palette.BLACK, 0.6);

  private final Drawing page;
  private final Drawing content;
  private final Rectangle2D box;
  private final Scale across;
  private final Scale up;

  /** Draws the axes in {@code box}, which is in points. */
  public Panel(Drawing page, Rectangle2D box, Scale across, Scale up) {
    this.page = page;
    this.box = box;
    this.across = across;
    this.up = up;
    content = page.layer(box);
    page.stroke(box, FRAME);
    drawAcross();
    drawUp();
  }

  /** One that spans the figure. */
  public static Panel wide(Drawing page, double top, double height, Scale across, Scale up) {
    return new Panel(page, new Rectangle2D.Double(LEFT, top, RIGHT - LEFT, height), across, up);
  }

  /** The same, for magnitudes up the side, whose short numbers need less room. */
  public static Panel wider(Drawing page, double top, double height, Scale across, Scale up) {
    return new Panel(
        page, new Rectangle2D.Double(NEAR_LEFT, top, RIGHT - NEAR_LEFT, height), across, up);
  }

  public void curve(List<Xy> points, Pen pen) {
    if (points.size() > 1) {
      content.stroke(path(points), pen);
    }
  }

  public void area(List<Xy> corners, int colour) {
    if (corners.size() > 2) {
      content.fill(path(corners), colour);
    }
  }

  /** A line from side to side. */
  public void level(double y, Pen pen) {
    curve(List.of(new Xy(across.first(), y), new Xy(across.last(), y)), pen);
  }

  /** A line from the bottom to the top. */
  public void upright(double x, Pen pen) {
    curve(List.of(new Xy(x, up.first()), new Xy(x, up.last())), pen);
  }

  public void mark(Xy point, Symbol symbol) {
    symbol.draw(content, place(point).getX(), place(point).getY());
  }

  public boolean shows(Xy point) {
    return box.contains(place(point));
  }

  Point2D place(Xy point) {
    return new Point2D.Double(
        box.getX() + box.getWidth() * across.share(point.x()),
        box.getMaxY() - box.getHeight() * up.share(point.y()));
  }

  Rectangle2D box() {
    return box;
  }

  Drawing content() {
    return content;
  }

  private Path2D path(List<Xy> points) {
    Path2D path = new Path2D.Double();
    path.moveTo(place(points.get(0)).getX(), place(points.get(0)).getY());
    points.stream().skip(1).map(this::place).forEach(next -> path.lineTo(next.getX(), next.getY()));
    return path;
  }

  /** On a narrow panel the numbers stand on end, or there would be room for only one. */
  private void drawAcross() {
    boolean narrow = box.getWidth() < Drawing.WIDTH / 2;
    Path2D ticks = new Path2D.Double();
    for (Scale.Tick tick : across.ticks(Math.max(4, (int) (box.getWidth() / 27)))) {
      double x = place(new Xy(tick.value(), up.first())).getX();
      double length = length(tick);
      ticks.append(new Line2D.Double(x, box.getY(), x, box.getY() + length), false);
      ticks.append(new Line2D.Double(x, box.getMaxY(), x, box.getMaxY() - length), false);
      double reach = narrow ? HALF_DIGIT + 1 : page.typeface().width(tick.label(), Label.SMALL) / 2;
      if (!tick.label().isEmpty()
          && !across.title().isEmpty()
          && x + reach < (narrow ? box.getMaxX() : Drawing.WIDTH - MARGIN)) {
        page.text(
            narrow
                ? new Label(
                    tick.label(),
                    x + HALF_DIGIT,
                    box.getMaxY() + 2.5,
                    Label.SMALL,
                    Label.Anchor.END,
                    true)
                : Label.small(tick.label(), x, box.getMaxY() + 9, Label.Anchor.MIDDLE));
      }
    }
    page.stroke(ticks, FRAME);
    if (!across.title().isEmpty()) {
      double baseline = box.getMaxY() + (narrow ? LEFT - 5 : 21);
      title(across, box.getCenterX(), baseline, false);
      page.extendTo(baseline + 4);
    }
  }

  private void drawUp() {
    Path2D ticks = new Path2D.Double();

    for (Scale.Tick tick : up.ticks(Math.max(4, (int) (box.getHeight() / 22)))) {
      double y = place(new Xy(across.first(), tick.value())).getY();
      double length = length(tick);
      ticks.append(new Line2D.Double(box.getX(), y, box.getX() + length, y), false);
      ticks.append(new Line2D.Double(box.getMaxX(), y, box.getMaxX() - length, y), false);
      if (!tick.label().isEmpty() && !up.title().isEmpty() && y > box.getY() + 2) {
        page.text(Label.small(tick.label(), box.getX() - 2.5, y + HALF_DIGIT, Label.Anchor.END));
      }
    }
    page.stroke(ticks, FRAME);
    if (!up.title().isEmpty()) {
      title(up, 8, box.getCenterY(), true);
    }
  }

  private void title(Scale scale, double x, double y, boolean upwards) {
    double room = upwards ? box.getHeight() : box.getWidth();
    double size =
        Label.LARGE * Math.min(1, room / page.typeface().width(scale.title(), Label.LARGE));
    page.text(new Label(scale.title(), x, y, size, Label.Anchor.MIDDLE, upwards));
  }

  /** A small panel goes without minor ticks. */
  private double length(Scale.Tick tick) {
    double minor = box.getWidth() < Drawing.WIDTH / 2 ? 0 : 1.6;
    return tick.label().isEmpty() ? minor : 3.2;
  }
}
