package org.coeval.isochrone.store;

import java.util.List;
import java.util.OptionalDouble;
import org.coeval.input.Warning;
import org.coeval.isochrone.GridTable;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.isochrone.IsochroneSet;
import org.coeval.numeric.Interval;
import org.coeval.photometry.Band;

/** A grid made from published tables, just now or at an earlier import. */
record StoredGrid(GridTable table, String checksum, List<Warning> warnings)
    implements IsochroneGrid {
  @Override
  public String family() {
    return table.family().name();
  }

  @Override
  public List<Band> bands() {
    return table.bands();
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
    return table.select(checkSelection(alpha, bands), bands);
  }
}
