package org.coeval.isochrone.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.coeval.input.Warning;
import org.coeval.isochrone.GridTable;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.isochrone.IsochroneSet;
import org.coeval.isochrone.format.BandColumns;
import org.coeval.numeric.Interval;
import org.coeval.photometry.Band;
import org.coeval.photometry.StellarExtinction;

/** A grid made from published tables, just now or at an earlier import. */
record StoredGrid(GridTable table, String checksum, List<Warning> importWarnings)
    implements IsochroneGrid {
  private static final Warning OLD_FORMAT =
      new Warning(
          OLD_FORMAT_CODE,
          "This grid is in the format of Coeval 1.0.0. Importing its tables again, under another"
              + " name, would add the stages that they have: ages under 20 Myr and helium"
              + " burning.");

  @Override
  public int format() {
    return table.format();
  }

  @Override
  public Optional<String> system() {
    return table.system();
  }

  @Override
  public List<Warning> warnings() {
    return format() == 1
        ? Stream.concat(importWarnings.stream(), Stream.of(OLD_FORMAT)).toList()
        : importWarnings;
  }

  @Override
  public String family() {
    return table.family().name();
  }

  @Override
  public List<Band> bands() {
    return table.extinction().bandsAmong(table.bands());
  }

  @Override
  public StellarExtinction extinction() {
    return table.extinction();
  }

  @Override
  public List<Warning> doubtsAbout(List<Band> wanted) {
    return importWarnings.stream()
        .filter(
            warning -> today(wanted).stream().anyMatch(band -> AlignedFile.isDoubt(warning, band)))
        .toList();
  }

  @Override
  public IsochroneGrid withoutOutliers() {
    List<Warning> warnings = new ArrayList<>(importWarnings);
    GridTable sound = new Outliers(table).leftOut(warnings);
    return new StoredGrid(sound, checksum, List.copyOf(warnings));
  }

  @Override
  public List<String> citations() {
    return table.family().citations();
  }

  @Override
  public boolean isBuiltIn() {
    return false;
  }

  @Override
  public Interval alphas() {
    return table.alphas();
  }

  @Override
  public IsochroneSet select(OptionalDouble alpha, List<Band> bands) {
    List<Band> own = today(bands);
    List<Band> spelt =
        table.bands().stream()
            .map(band -> own.contains(band) ? bands.get(own.indexOf(band)) : band)
            .toList();
    return table
        .withBands(spelt)
        .select(checkSelection(alpha, extinction().bandsAmong(bands)), bands);
  }

  @Override
  public double checkSelection(OptionalDouble alpha, List<Band> wanted) {
    return IsochroneGrid.super.checkSelection(alpha, today(wanted));
  }

  private List<Band> today(List<Band> wanted) {
    return wanted.stream().map(this::today).toList();
  }

  /** A script of release 1.0.0 may say gP1 for g. */
  private Band today(Band wanted) {
    return bands().contains(wanted)
        ? wanted
        : system().flatMap(header -> new BandColumns(header).formerly(wanted)).orElse(wanted);
  }
}
