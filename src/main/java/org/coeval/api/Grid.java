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

  /** {@return the name or path that it was loaded by} */
  public String name() {
    return name;
  }

  /** {@return its family of isochrones, such as {@code PARSEC}} */
  public String family() {
    return content.family();
  }

  /** {@return the names of its passbands, such as {@code V} and {@code BP}} */
  public List<String> bands() {
    return content.bands().stream().map(Band::name).toList();
  }

  /** {@return the papers to cite for a result that rests on it} */
  public List<String> citations() {
    return content.citations();
  }

  IsochroneGrid content() {
    return content;
  }
}
