package org.coeval.isochrone.align;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.coeval.isochrone.Axis;
import org.coeval.isochrone.format.Row;

/** An isochrone's rows as a smooth curve, by length along the Hertzsprung-Russell diagram. */
final class Curve {
  /** A step in log Teff counts for this many in log L, much as a diagram is drawn. */
  static final double TEMPERATURE_SCALE = 10;

  /** Rows closer than this differ mostly by rounding. */
  private static final double SHORTEST_STEP = 0.004;

  private final List<Row> rows = new ArrayList<>();
  private final double[] lengths;
  private final Axis axis;

  Curve(List<Row> published) {
    double[] along = new double[published.size()];
    for (Row row : published) {
      int kept = rows.size();
      double step = kept == 0 ? 0 : distance(rows.get(kept - 1), row);
      if (kept == 0 || step >= SHORTEST_STEP) {
        along[kept] = kept == 0 ? 0 : along[kept - 1] + step;
        rows.add(row);
      }
    }
    lengths = Arrays.copyOf(along, rows.size());
    axis = new Axis(lengths);
  }

  private static double distance(Row from, Row to) {
    double across = TEMPERATURE_SCALE * (to.logTeff() - from.logTeff());
    double up = to.logL() - from.logL();
    return Math.sqrt(across * across + up * up);
  }

  int rowCount() {
    return rows.size();
  }

  double length() {
    return lengths[lengths.length - 1];
  }

  /** A quantity at these lengths along the curve. */
  double[] sample(ToDoubleFunction<Row> quantity, double[] positions) {
    double[] values = rows.stream().mapToDouble(quantity).toArray();
    return Arrays.stream(positions).map(position -> axis.interpolate(values, position)).toArray();
  }

  double[] masses(double[] positions) {
    MassCurve masses = new MassCurve(lengths, rows.stream().mapToDouble(Row::mass).toArray());
    return Arrays.stream(positions).map(masses::at).toArray();
  }
}
