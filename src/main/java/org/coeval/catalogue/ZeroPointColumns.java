package org.coeval.catalogue;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.coeval.astrometry.GaiaZeroPoint;
import org.coeval.astrometry.Sky;
import org.coeval.catalogue.column.Header;
import org.coeval.catalogue.column.ZeroPointSource;
import org.coeval.catalogue.table.Cells;
import org.coeval.catalogue.table.Row;
import org.coeval.numeric.Interval;
import org.coeval.photometry.Parallax;
import org.coeval.photometry.ParallaxOrigin;
import org.coeval.photometry.Position;

/** Gives each star's parallax the zero point that its row shows. */
final class ZeroPointColumns {
  private static final int FIVE_PARAMETERS = 31;
  private static final int SIX_PARAMETERS = 95;

  /** Beyond these lie placeholders. In mag, 1/µm, degrees and mas. */
  private static final Interval MAGNITUDES = new Interval(0.1, 25);

  private static final Interval COLOURS = new Interval(-1.5, 8);
  private static final Interval WAVENUMBERS = new Interval(0.1, 5);
  private static final Interval LATITUDES = new Interval(-90, 90);
  private static final Interval ZERO_POINTS = new Interval(-1, 1);

  private final Header header;
  private final ZeroPointSource source;
  private final double inMas;

  /** How many mag each column of photometry is in. */
  private final Map<Integer, Double> units = new HashMap<>();

  private final Map<ParallaxOrigin.Basis, Integer> counts =
      new EnumMap<>(ParallaxOrigin.Basis.class);

  /** A corrected column has the unit of the parallax, which is {@code inMas}. */
  ZeroPointColumns(Header header, ZeroPointSource source, double inMas) {
    this.header = header;
    this.source = source;
    this.inMas = inMas;
  }

  /** In mas; NaN where the row does not show it. */
  double read(Row row, Parallax parallax, Optional<Position> position) {
    double given = parallax.value() - inMas * number(row, source.corrected(), Interval.ALL);
    if (ZERO_POINTS.contains(given)) {
      return counted(ParallaxOrigin.Basis.CORRECTED_COLUMN, given);
    }
    double g = sum(row, source.magnitude(), MAGNITUDES);
    if (Double.isNaN(g)
        || source.release() == ParallaxOrigin.Release.DR2
        || source.release() == ParallaxOrigin.Release.OTHER) {
      return counted(ParallaxOrigin.Basis.NONE, Double.NaN);
    }
    double latitude = number(row, source.eclipticLatitude(), LATITUDES);
    double sine =
        Double.isNaN(latitude)
            ? Sky.eclipticSine(position)
            : FastMath.sin(Math.toRadians(latitude));
    double solved = number(row, source.solved(), Interval.ALL);
    double wavenumber = number(row, source.wavenumber(), WAVENUMBERS);
    double pseudocolour = number(row, source.pseudocolour(), WAVENUMBERS);
    if (!Double.isNaN(wavenumber) && solved != SIX_PARAMETERS) {
      return counted(
          ParallaxOrigin.Basis.SOLUTION, GaiaZeroPoint.FIVE_PARAMETERS.at(g, wavenumber, sine));
    }
    if (!Double.isNaN(pseudocolour) && solved != FIVE_PARAMETERS) {
      return counted(
          ParallaxOrigin.Basis.SOLUTION, GaiaZeroPoint.SIX_PARAMETERS.at(g, pseudocolour, sine));
    }
    return counted(
        ParallaxOrigin.Basis.PHOTOMETRY,
        GaiaZeroPoint.ofPhotometry(g, sum(row, source.colour(), COLOURS), sine));
  }

  /** Once every row is read. */
  ParallaxOrigin origin() {
    return new ParallaxOrigin(
        source.release(),
        counts.entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse(ParallaxOrigin.Basis.NONE),
        source.corrected().map(header.written()::get).orElse(""));
  }

  /** Adds those that serve nothing else. */
  void describe(Map<String, String> columns) {
    List<Integer> own =
        source
            .corrected()
            .map(List::of)
            .orElseGet(
                () ->
                    Stream.of(
                            source.wavenumber(),
                            source.pseudocolour(),
                            source.solved(),
                            source.eclipticLatitude())
                        .flatMap(Optional::stream)
                        .toList());
    if (!own.isEmpty()) {
      columns.put(
          "zero point", own.stream().map(header::label).collect(Collectors.joining(" and ")));
    }
  }

  private double counted(ParallaxOrigin.Basis basis, double zeroPoint) {
    counts.merge(basis, 1, Integer::sum);
    return zeroPoint;
  }

  private double sum(Row row, Map<Integer, Integer> signs, Interval possible) {
    double sum = signs.isEmpty() ? Double.NaN : 0;
    for (Map.Entry<Integer, Integer> term : signs.entrySet()) {
      sum +=
          term.getValue()
              * units.computeIfAbsent(term.getKey(), header::inMag)
              * Cells.number(row.cell(term.getKey()));
    }
    return possible.contains(sum) ? sum : Double.NaN;
  }

  private static double number(Row row, Optional<Integer> column, Interval possible) {
    return column.map(row::cell).map(Cells::number).filter(possible::contains).orElse(Double.NaN);
  }
}
