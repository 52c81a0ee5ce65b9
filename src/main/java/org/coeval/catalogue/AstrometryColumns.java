package org.coeval.catalogue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.coeval.catalogue.column.AstrometrySource;
import org.coeval.catalogue.column.Header;
import org.coeval.catalogue.table.Cells;
import org.coeval.catalogue.table.Row;
import org.coeval.photometry.Astrometry;
import org.coeval.photometry.Position;

/** Reads proper motions and positions. Nothing that is wrong with them stops the reading. */
record AstrometryColumns(Header header, AstrometrySource source) {
  /** Such as 99.999 or -999, where there is no value. */
  private static final Pattern PLACEHOLDER = Pattern.compile("-?99+([.,](9+|0*))?");

  /** Barnard's star has 10,400 mas/yr. */
  private static final double FASTEST = 11_000;

  private static final List<String> PIXELS = List.of(AstrometrySource.X, AstrometrySource.Y);

  Optional<Astrometry> motion(Row row) {
    double pmra = value(row, AstrometrySource.PMRA, FASTEST);
    double pmdec = value(row, AstrometrySource.PMDEC, FASTEST);
    return Double.isNaN(pmra + pmdec) || (pmra == 0 && pmdec == 0)
        ? Optional.empty()
        : Optional.of(
            new Astrometry(
                pmra,
                pmdec,
                value(row, AstrometrySource.PMRA_ERROR, FASTEST),
                value(row, AstrometrySource.PMDEC_ERROR, FASTEST),
                value(row, AstrometrySource.PARALLAX, ParallaxChecks.NEAREST_STAR)));
  }

  Optional<Position> position(Row row) {
    return source.columns().containsKey(AstrometrySource.X)
        ? Position.of(
            Position.Frame.PIXELS,
            value(row, AstrometrySource.X, Double.MAX_VALUE),
            value(row, AstrometrySource.Y, Double.MAX_VALUE))
        : Position.of(
            Position.Frame.SKY,
            value(row, AstrometrySource.RA, 360),
            value(row, AstrometrySource.DEC, 90));
  }

  /** Adds the columns that the search for members uses, by their {@code --column} keys. */
  void describe(Map<String, String> columns) {
    if (source.columns().containsKey(AstrometrySource.PMRA)) {
      source
          .columns()
          .forEach(
              (key, one) -> {
                if (!PIXELS.contains(key)) {
                  columns.put(
                      key, header.label(one.column()) + (one.factor() == 1 ? "" : ", converted"));
                }
              });
    }
  }

  /** NaN for what is absent, is no number, or is larger than it can be. */
  private double value(Row row, String key, double largest) {
    AstrometrySource.Scaled one = source.columns().get(key);
    if (one == null) {
      return Double.NaN;
    }
    String cell = row.cell(one.column());
    double value = Cells.number(cell) * one.factor();
    // 99 or 999 is as good a right ascension or pixel as any.
    return Math.abs(value) <= largest
            && (key.equals(AstrometrySource.RA)
                || PIXELS.contains(key)
                || !PLACEHOLDER.matcher(cell).matches())
        ? value
        : Double.NaN;
  }
}
