package org.coeval.isochrone.align;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.coeval.input.InputException;
import org.coeval.isochrone.format.Row;
import org.coeval.photometry.Band;

/** Refuses rows that no stellar model gives. */
final class RowCheck {
  /** A bolometric correction follows temperature. One that leaps by this and back is corrupt. */
  private static final double LARGEST_SPIKE = 0.5;

  /** Rows further apart than this in log Teff may differ that much honestly. */
  private static final double CLOSE_IN_LOG_TEFF = 0.02;

  /** Rounded and interpolated masses step back a little; rows out of order do so by more. */
  private static final double LEAST_MASS_RATIO = 0.95;

  private RowCheck() {}

  /**
   * Corrupt rows are an input error that names {@code file}. A spike in one band alone leaves the
   * others usable: its band and line go to {@code doubts}.
   */
  static void check(String file, List<Band> bands, List<Row> rows, BiConsumer<Band, Long> doubts) {
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      if (!(row.mass() > 0
          && row.mass() < 1000
          && Math.abs(row.logL()) < 10
          && row.logTeff() > 3
          && row.logTeff() < 6)) {
        throw new InputException(
            "%s, line %d: mass %s, log L %s and log Teff %s are not a star's.",
            file, row.line(), row.mass(), row.logL(), row.logTeff());
      }
      if (i > 0 && row.mass() < LEAST_MASS_RATIO * rows.get(i - 1).mass()) {
        throw new InputException(
            "%s, line %d: the mass falls, but rows must rise in initial mass.", file, row.line());
      }
      List<Band> spiked = new ArrayList<>();
      for (int band = 0; band < bands.size(); band++) {
        if (i > 0 && i + 1 < rows.size() && isSpike(rows.get(i - 1), row, rows.get(i + 1), band)) {
          spiked.add(bands.get(band));
        }
      }
      if (spiked.size() > 1
          || !Arrays.stream(row.magnitudes()).allMatch(magnitude -> Math.abs(magnitude) < 50)) {
        throw new InputException(
            "%s, line %d: corrupt magnitudes. Get another copy of the file.", file, row.line());
      }
      spiked.forEach(band -> doubts.accept(band, row.line()));
    }
  }

  private static boolean isSpike(Row before, Row row, Row after, int band) {
    double in = correction(row, band) - correction(before, band);
    double out = correction(after, band) - correction(row, band);
    return in * out < 0
        && Math.min(Math.abs(in), Math.abs(out)) > LARGEST_SPIKE
        && (row.logTeff() - before.logTeff()) * (after.logTeff() - row.logTeff()) >= 0
        && Math.abs(row.logTeff() - before.logTeff()) < CLOSE_IN_LOG_TEFF;
  }

  private static double correction(Row row, int band) {
    return row.magnitudes()[band] + 2.5 * row.logL();
  }
}
