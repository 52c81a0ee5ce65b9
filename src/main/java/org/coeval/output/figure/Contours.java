package org.coeval.output.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.math3.util.FastMath;
import org.coeval.numeric.Cumulative;
import org.coeval.numeric.Interval;
import org.coeval.output.draw.Xy;

/**
 * The density of points in a plane, smoothed on a grid, and the curves that enclose parts of it.
 */
final class Contours {
  private static final int CELLS = 48;

  /** The grid reaches this many cells beyond the ranges, where it is zero, so that curves close. */
  private static final int SIDE = CELLS + 3;

  /** This much of Scott's bandwidth keeps peaks apart, and widens a Gaussian's curves by 3%. */
  private static final double SMOOTHING = 0.75;

  private final Interval across;
  private final Interval up;
  private final double[][] density = new double[SIDE][SIDE];

  /** An edge of the grid, by its two ends. */
  private record Edge(int column, int row, int toColumn, int toRow) {}

  /** The kernel has the shape of the points' own covariance, so a narrow ridge stays narrow. */
  Contours(List<Xy> points, Interval across, Interval up) {
    this.across = across;
    this.up = up;
    double[] x =
        points.stream()
            .mapToDouble(point -> 1 + CELLS * (point.x() - across.low()) / across.width())
            .toArray();
    double[] y =
        points.stream()
            .mapToDouble(point -> 1 + CELLS * (point.y() - up.low()) / up.width())
            .toArray();
    SimpleRegression line = new SimpleRegression();
    IntStream.range(0, x.length).forEach(i -> line.addData(x[i], y[i]));
    double slope = Double.isFinite(line.getSlope()) ? line.getSlope() : 0;
    double factor = SMOOTHING * FastMath.pow(x.length, -1.0 / 6);
    // Never under half a cell, or the grid could not follow it.
    double width = Math.max(0.5, factor * Math.sqrt(StatUtils.variance(x)));
    double height = Math.max(0.5, factor * Math.sqrt(line.getSumSquaredErrors() / x.length));
    for (int point = 0; point < x.length; point++) {
      for (int column = 1; column < SIDE - 1; column++) {
        double along = (column - x[point]) / width;
        for (int row = 1; Math.abs(along) < 4 && row < SIDE - 1; row++) {
          double off = (row - y[point] - slope * (column - x[point])) / height;
          density[column][row] +=
              Math.abs(off) < 4 ? FastMath.exp(-(along * along + off * off) / 2) : 0;
        }
      }
    }
  }

  /** The closed curves about the densest part that holds this fraction, by marching squares. */
  List<List<Xy>> enclosing(double fraction) {
    double level = level(fraction);
    Map<Edge, Edge> next = new LinkedHashMap<>();
    for (int column = 0; column + 1 < SIDE; column++) {
      for (int row = 0; row + 1 < SIDE; row++) {
        int[][] corners = {
          {column, row}, {column + 1, row}, {column + 1, row + 1}, {column, row + 1}
        };
        IntPredicate inside =
            corner -> density[corners[corner % 4][0]][corners[corner % 4][1]] > level;
        // Going round the cell, a curve runs from where one leaves the inside to where one returns.
        for (int side = 0; side < 4; side++) {
          if (inside.test(side) && !inside.test(side + 1)) {
            int back = side + 1;
            while (!inside.test(back + 1)) {
              back++;
            }
            next.put(
                edge(corners[side], corners[(side + 1) % 4]),
                edge(corners[(back + 1) % 4], corners[back % 4]));
          }
        }
      }
    }
    List<List<Xy>> curves = new ArrayList<>();
    while (!next.isEmpty()) {
      List<Xy> curve = new ArrayList<>();
      for (Edge edge = next.keySet().iterator().next(); edge != null; edge = next.remove(edge)) {
        curve.add(crossing(edge, level));
      }
      curves.add(curve);
    }
    return curves;
  }

  private static Edge edge(int[] inside, int[] outside) {
    return new Edge(inside[0], inside[1], outside[0], outside[1]);
  }

  private double level(double fraction) {
    double[] rising = Stream.of(density).flatMapToDouble(Arrays::stream).sorted().toArray();
    return rising[(int) new Cumulative(rising).position((1 - fraction) * StatUtils.sum(rising))];
  }

  private Xy crossing(Edge edge, double level) {
    double from = density[edge.column][edge.row];
    double part = (from - level) / (from - density[edge.toColumn][edge.toRow]);
    return new Xy(
        across.low()
            + across.width() * (edge.column + part * (edge.toColumn - edge.column) - 1) / CELLS,
        up.low() + up.width() * (edge.row + part * (edge.toRow - edge.row) - 1) / CELLS);
  }
}
