package org.coeval.api;

import java.util.List;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.photometry.Band;

/** One family's isochrones over age and metallicity. Immutable. */
public final class Grid {
  private final String name;
  private final IsochroneGrid content;

  Grid(String name, IsochroneGrid content) {
    this.name = name;
    this.content = content;
  }

  /** The name or path that it was loaded by. */
  public String name() {
    return name;
  }

  /** Such as {@code PARSEC}. */
  public String family() {
    return content.family();
  }

  /** The names of its passbands, such as {@code V} and {@code BP}. */
  public List<String> bands() {
    return content.bands().stream().map(Band::name).toList();
  }

  /** The papers to cite for a result that rests on it. */
  public List<String> citations() {
    return content.citations();
  }

  IsochroneGrid content() {
    return content;
  }
}
