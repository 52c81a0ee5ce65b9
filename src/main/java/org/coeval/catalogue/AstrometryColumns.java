package org.coeval.catalogue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.coeval.astrometry.Sky;
import org.coeval.catalogue.column.AstrometrySource;
import org.coeval.catalogue.column.Header;
import org.coeval.catalogue.table.Cells;
import org.coeval.catalogue.table.Row;
import org.coeval.input.Warning;
import org.coeval.photometry.Astrometry;
import org.coeval.photometry.Position;

/** Reads proper motions and positions. Nothing that is wrong with them stops the reading. */
final class AstrometryColumns {
  /** Such as 99.999, -999 or nan mas/yr, where there is no value. */
  private static final Pattern PLACEHOLDER =
      Pattern.compile("-?99+([.,](9+|0*))?|(?i:nan|[-\u2014]{2,}) \\p{L}.*");

  /** Barnard's star has 10,400 mas/yr. */
  private static final double FASTEST = 11_000;

  private static final List<String> PIXELS = List.of(AstrometrySource.X, AstrometrySource.Y);

  private final Header header;
  private final AstrometrySource source;
  private final Map<String, UnreadableCells> unreadable = new LinkedHashMap<>();

  AstrometryColumns(Header header, AstrometrySource source) {
    this.header = header;
    this.source = source;
    source
        .columns()
        .forEach(
            (key, one) -> unreadable.put(key, new UnreadableCells(header.label(one.column()))));
  }

  /** Along RA and Dec. Galactic ones stay as they are in a table with no positions on the sky. */
  Optional<Astrometry> motion(Row row, Optional<Position> position) {
    Optional<Astrometry> read = motion(row);
    return source.galactic().contains(AstrometrySource.PMRA) && isOnSky()
        ? read.flatMap(motion -> position.map(place -> Sky.ofGalactic(motion, place)))
        : read;
  }

  private boolean isOnSky() {
    return source.columns().containsKey(AstrometrySource.RA)
        && !source.columns().containsKey(AstrometrySource.X);
  }

  /** Those that are missing count as zero, as do any that no errors could have. */
  private Astrometry.Correlations correlations(Row row) {
    double[] values =
        AstrometrySource.CORRELATIONS.stream()
            .mapToDouble(key -> value(row, key, 1))
            .map(value -> Double.isNaN(value) ? 0 : value)
            .toArray();
    Astrometry.Correlations all = new Astrometry.Correlations(values[0], values[1], values[2]);
    return all.arePossible() ? all : Astrometry.Correlations.NONE;
  }

  private Optional<Astrometry> motion(Row row) {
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
                correlations(row)));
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
                value(row, AstrometrySource.DEC, 90))
            .map(
                place ->
                    source.galactic().contains(AstrometrySource.RA)
                        ? Sky.ofGalactic(place)
                        : place);
  }

  /** Once every row is read: one for each column that matters and could not be read. */
  List<Warning> warnings() {
    return unreadable.entrySet().stream()
        .filter(
            column ->
                source.matters()
                    && !PIXELS.contains(column.getKey())
                    && !AstrometrySource.CORRELATIONS.contains(column.getKey()))
        .flatMap(column -> warning(column.getKey(), column.getValue()).stream())
        .toList();
  }

  /** Adds its columns by their keys, but for a position on the sky that nothing uses. */
  void describe(Map<String, String> columns) {
    source
        .columns()
        .forEach(
            (key, one) -> {
              if (source.matters() || PIXELS.contains(key)) {
                columns.put(
                    key,
                    header.label(one.column())
                        + (one.factor() == 1 ? "" : ", converted")
                        + (source.galactic().contains(key) ? ", Galactic" : "")
                        + (cells(key).fault().isEmpty() ? "" : ", with cells that are not read"));
              }
            });
  }

  private static Optional<Warning> warning(String key, UnreadableCells cells) {
    boolean isMotion = key.equals(AstrometrySource.PMRA) || key.equals(AstrometrySource.PMDEC);
    return cells
        .faultOrEmptiness()
        .map(
            fault ->
                Warning.of(
                        "unreadable-astrometry",
                        "%s. %s Write it as numbers in %s, or name another column with --column"
                            + " %s=NAME.",
                        fault,
                        isMotion
                            ? "Those stars have no proper motion, so members cannot be told from"
                                + " the field among them."
                            : "Those stars go without it.",
                        AstrometrySource.unit(key),
                        key)
                    .noteIf(cells.areFew()));
  }

  /** NaN for what is absent, is no number, or is larger than it can be. */
  private double value(Row row, String key, double largest) {
    AstrometrySource.Scaled one = source.columns().get(key);
    if (one == null) {
      return Double.NaN;
    }
    String cell = row.cell(one.column());
    // 99 or 999 is as good a right ascension or pixel as any.
    boolean mayBeNines = key.equals(AstrometrySource.RA) || PIXELS.contains(key);
    double value = Cells.number(cell) * one.factor();
    if (Double.isNaN(value) && !PIXELS.contains(key)) {
      value = AstrometrySource.withItsUnit(cell, key);
    }
    if (!(mayBeNines && Math.abs(value) <= largest) && PLACEHOLDER.matcher(cell).matches()) {
      return cells(key).count("", Double.NaN);
    }
    return cells(key).count(cell, Math.abs(value) <= largest ? value : Double.NaN);
  }

  private UnreadableCells cells(String key) {
    return Objects.requireNonNull(unreadable.get(key));
  }
}
