package org.coeval.catalogue;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.coeval.catalogue.column.AstrometrySource;
import org.coeval.catalogue.column.Header;
import org.coeval.catalogue.table.Cells;
import org.coeval.catalogue.table.Row;
import org.coeval.photometry.Astrometry;

/** Reads proper motions and positions. Nothing that is wrong with them stops the reading. */
record AstrometryColumns(Header header, AstrometrySource source) {
  /** Such as 99.999 or -999, where there is no value. */
  private static final Pattern PLACEHOLDER = Pattern.compile("-?99+([.,](9+|0*))?");

  /** Barnard's star has 10,400 mas/yr. */
  private static final double FASTEST = 11_000;

  Optional<Astrometry> read(Row row) {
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
                value(row, AstrometrySource.PARALLAX, ParallaxChecks.NEAREST_STAR),
                value(row, AstrometrySource.RA, 360),
                value(row, AstrometrySource.DEC, 90)));
  }

  /** Adds its columns, by their {@code --column} keys. */
  void describe(Map<String, String> columns) {
    source
        .columns()
        .forEach(
            (key, one) ->
                columns.put(
                    key, header.label(one.column()) + (one.factor() == 1 ? "" : ", converted")));
  }

  /** NaN for what is absent, is no number, or is larger than it can be. */
  private double value(Row row, String key, double largest) {
    AstrometrySource.Scaled one = source.columns().get(key);
    if (one == null) {
      return Double.NaN;
    }
    String cell = row.cell(one.column());
    double value = Cells.number(cell) * one.factor();
    return Math.abs(value) <= largest
            && (key.equals(AstrometrySource.RA) || !PLACEHOLDER.matcher(cell).matches())
        ? value
        : Double.NaN;
  }
}
