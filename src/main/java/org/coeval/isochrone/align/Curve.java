package org.coeval.isochrone.align;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.coeval.isochrone.Axis;
import org.coeval.isochrone.Isochrone;
import org.coeval.isochrone.format.PublishedIsochrone;
import org.coeval.isochrone.format.Row;
import org.coeval.photometry.Band;

/** An isochrone's rows as a smooth curve, by length along the Hertzsprung-Russell diagram. */
final class Curve {
  /** A step in log Teff counts for this many in log L, much as a diagram is drawn. */
  static final double TEMPERATURE_SCALE = 10;

  /** Rows closer than this differ mostly by rounding. */
  private static final double SHORTEST_STEP = 0.004;

  private static final int FEWEST_ROWS = 40;
  private static final double LONGEST = 100;

  /** From this age in Gyr every giant branch ends in a helium flash, brighter than this log L. */
  private static final double FLASH_AGE = 4;

  private static final double FLASH_LOG_L = 2.8;

  private final List<Row> rows = new ArrayList<>();
  private final double[] lengths;
  private final Axis axis;

  private Curve(List<Row> published) {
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

  /** The curve through an isochrone's {@code rows} up to the tip, unless too coarse or short. */
  static Optional<Curve> toTip(
      String file, PublishedIsochrone published, List<Row> rows, BiConsumer<Band, Long> doubts) {
    if (rows.size() < FEWEST_ROWS) {
      return Optional.empty();
    }
    RowCheck.check(file, published.bands(), rows, doubts);
    boolean cutShort =
        published.age() >= FLASH_AGE && rows.get(rows.size() - 1).logL() < FLASH_LOG_L;
    return cutShort ? Optional.empty() : sound(rows);
  }

  /** Nothing if too few rows differ for a cubic, or they wander as no isochrone does. */
  static Optional<Curve> sound(List<Row> rows) {
    return Optional.of(new Curve(rows))
        .filter(curve -> curve.rows.size() >= Axis.SPAN && curve.length() <= LONGEST);
  }

  private static double distance(Row from, Row to) {
    double across = TEMPERATURE_SCALE * (to.logTeff() - from.logTeff());
    double up = to.logL() - from.logL();
    return Math.sqrt(across * across + up * up);
  }

  double length() {
    return lengths[lengths.length - 1];
  }

  /** A quantity at these lengths along the curve. */
  double[] sample(ToDoubleFunction<Row> quantity, double[] positions) {
    double[] values = rows.stream().mapToDouble(quantity).toArray();
    return Arrays.stream(positions).map(position -> axis.interpolate(values, position)).toArray();
  }

  /** The stars at these lengths along the curve, in its rows' {@code bands} bands. */
  Isochrone isochrone(double[] positions, int bands) {
    double[][] magnitudes = new double[bands][];
    Arrays.setAll(magnitudes, band -> sample(row -> row.magnitudes()[band], positions));
    return new Isochrone(masses(positions), magnitudes);
  }

  double[] masses(double[] positions) {
    MassCurve masses = new MassCurve(lengths, rows.stream().mapToDouble(Row::mass).toArray());
    return Arrays.stream(positions).map(masses::at).toArray();
  }
}
