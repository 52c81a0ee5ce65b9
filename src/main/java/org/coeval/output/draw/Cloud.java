package org.coeval.output.draw;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.coeval.numeric.Interval;

/**
 * Many points on a panel. A few thousand are drawn as dots. More would merge into a blot and swell
 * the file, so they are counted in small cells and drawn as a picture.
 */
public final class Cloud {
  private static final int MOST_DOTS = 6000;

  /** The side of a cell, in points and in pixels. */
  private static final double CELL = 0.96;

  private static final int CELL_PIXELS = 4;
  private static final int SHADES = 24;

  private final Panel panel;
  private final List<Point2D> places;
  private final int[] shown;
  private int crowd;
  private boolean marksEdges;

  /** Draws nothing yet. */
  public Cloud(Panel panel, List<Xy> points) {
    this.panel = panel;
    places = points.stream().map(panel::place).toList();
    shown =
        IntStream.range(0, places.size())
            .filter(i -> panel.box().contains(places.get(i)))
            .toArray();
    crowd = shown.length;
  }

  /** With dots no larger than those of another cloud on the panel. */
  public Cloud beside(Cloud other) {
    crowd = Math.max(crowd, other.crowd);
    return this;
  }

  /** Has each point beyond the axes drawn as an arrowhead, at the edge that is nearest to it. */
  public Cloud markingEdges() {
    marksEdges = true;
    return this;
  }

  /** How many of its points lie beyond the axes. */
  public int beyond() {
    return places.size() - shown.length;
  }

  /** Whether it is drawn as cells. */
  public boolean isDense() {
    return shown.length > MOST_DOTS;
  }

  /**
   * Cells run from {@code lone} for one point to {@code crowded} for the most, by the logarithm.
   */
  public void draw(int dot, int lone, int crowded) {
    markEdges(point -> dot);
    if (!isDense()) {
      dots(Arrays.stream(shown).mapToObj(places::get).toList(), dot);
      return;
    }
    double[] counts = sums(point -> 1);
    double most = FastMath.log(Math.max(4, StatUtils.max(counts)));
    cells(counts, cell -> Palette.blend(lone, crowded, FastMath.log(counts[cell]) / most));
  }

  /** Colours each point on {@link Palette#ramp} by its value, and each cell by its points' mean. */
  public void drawShaded(IntToDoubleFunction value) {
    markEdges(point -> Palette.ramp(value.applyAsDouble(point)));
    if (isDense()) {
      double[] counts = sums(point -> 1);
      double[] totals = sums(value);
      cells(counts, cell -> Palette.ramp(totals[cell] / counts[cell]));
      return;
    }
    SortedMap<Long, List<Point2D>> byShade = new TreeMap<>();
    for (int point : shown) {
      byShade
          .computeIfAbsent(
              Math.round(SHADES * value.applyAsDouble(point)), any -> new ArrayList<>())
          .add(places.get(point));
    }
    byShade.forEach((shade, alike) -> dots(alike, Palette.ramp((double) shade / SHADES)));
  }

  /** Points that fall within half an arrowhead of each other share one, so files stay small. */
  private void markEdges(IntUnaryOperator colourOf) {
    Rectangle2D box = panel.box();
    double inset = Symbol.ARROW_REACH + 0.5;
    Interval across = new Interval(box.getMinX() + inset, box.getMaxX() - inset);
    Interval down = new Interval(box.getMinY() + inset, box.getMaxY() - inset);
    Set<List<Long>> taken = new HashSet<>();
    for (int point = 0; marksEdges && point < places.size(); point++) {
      Point2D place = places.get(point);
      double x = across.clamp(place.getX());
      double y = down.clamp(place.getY());
      if (!box.contains(place)
          && taken.add(
              List.of(Math.round(x / Symbol.ARROW_REACH), Math.round(y / Symbol.ARROW_REACH)))) {
        Symbol.arrowhead(
                colourOf.applyAsInt(point),
                Math.signum(place.getX() - x),
                Math.signum(place.getY() - y))
            .draw(panel.content(), x, y);
      }
    }
  }

  private void dots(List<Point2D> centres, int colour) {
    double diameter = Math.max(1, Math.min(2.4, 9 / Math.sqrt(Math.sqrt(crowd + 1.0))));
    if (!centres.isEmpty()) {
      panel.content().add(surface -> surface.dots(centres, diameter, colour));
    }
  }

  private double[] sums(IntToDoubleFunction value) {
    Rectangle2D box = panel.box();
    double[] sums = new double[rows() * columns()];
    for (int point : shown) {
      int column = (int) ((places.get(point).getX() - box.getX()) / CELL);
      int row = (int) ((places.get(point).getY() - box.getY()) / CELL);
      sums[row * columns() + column] += value.applyAsDouble(point);
    }
    return sums;
  }

  /** A cell takes several pixels, since some viewers blur the pixels of a picture. */
  private void cells(double[] counts, IntUnaryOperator colourOf) {
    BufferedImage image =
        new BufferedImage(
            columns() * CELL_PIXELS, rows() * CELL_PIXELS, BufferedImage.TYPE_INT_ARGB);
    int[] pixels = new int[CELL_PIXELS * CELL_PIXELS];
    for (int cell = 0; cell < counts.length; cell++) {
      if (counts[cell] > 0) {
        Arrays.fill(pixels, 0xff000000 | colourOf.applyAsInt(cell));
        image
            .getRaster()
            .setDataElements(
                cell % columns() * CELL_PIXELS,
                cell / columns() * CELL_PIXELS,
                CELL_PIXELS,
                CELL_PIXELS,
                pixels);
      }
    }
    Rectangle2D covered =
        new Rectangle2D.Double(
            panel.box().getX(), panel.box().getY(), columns() * CELL, rows() * CELL);
    panel.content().add(surface -> surface.picture(image, covered));
  }

  private int columns() {
    return (int) (panel.box().getWidth() / CELL) + 1;
  }

  private int rows() {
    return (int) (panel.box().getHeight() / CELL) + 1;
  }
}
