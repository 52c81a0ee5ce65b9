package org.coeval.isochrone;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.coeval.input.InputException;
import org.coeval.input.Warning;
import org.coeval.numeric.Interval;
import org.coeval.photometry.Band;
import org.coeval.photometry.Passbands;
import org.coeval.photometry.StellarExtinction;

/** One family's isochrones over age, metallicity and [α/Fe]. Immutable. */
public interface IsochroneGrid {
  /** The latest format that can be read. */
  int FORMAT = 3;

  /** The code of the warning that a grid of format 1 carries. */
  String OLD_FORMAT_CODE = "isochrone-format-old";

  String family();

  /**
   * 1 for grids that end at the tip of the giant branch, as those of Coeval 1.0.0 and the built-in
   * model do; 2 for whole isochrones; 3 for those with their own {@link #extinction}.
   */
  int format();

  /** The photometric system, as the tables' header or the import named it. Format 1 has none. */
  Optional<String> system();

  default Passbands passbands() {
    return system().map(Passbands::of).orElse(Passbands.UNKNOWN);
  }

  List<Band> bands();

  /** The papers to cite for a result that rests on this grid. */
  List<String> citations();

  /** SHA-256 of the content, in hexadecimal; the same for published tables and their import. */
  String checksum();

  boolean isBuiltIn();

  /** What was left out when the grid was made, and why. */
  List<Warning> warnings();

  /** Those of the {@link #warnings} that bear on a fit in these bands. */
  default List<Warning> doubtsAbout(List<Band> bands) {
    return List.of();
  }

  /** Its own for each star. {@link #select} also takes the rows that this names. */
  default StellarExtinction extinction() {
    return StellarExtinction.NONE;
  }

  /**
   * The same grid, with the same checksum, less the isochrones that stand out from their neighbours
   * as damaged ones do.
   */
  default IsochroneGrid withoutOutliers() {
    return this;
  }

  /** The [α/Fe] that {@link #select} accepts. */
  Interval alphas();

  /**
   * The grid at one [α/Fe], by default 0 or the only value there is, and in the given bands. A band
   * or an [α/Fe] that the grid lacks is an input error that names the choices.
   */
  IsochroneSet select(OptionalDouble alpha, List<Band> bands);

  /** Checks the arguments of {@link #select}, and returns the [α/Fe] that they mean. */
  default double checkSelection(OptionalDouble alpha, List<Band> wanted) {
    for (Band band : wanted) {
      if (!bands().contains(band)) {
        throw new InputException(
            "The %s grid has no band %s. It has %s. Choose another --diagram or other"
                + " --isochrones.",
            family(), band, bands().stream().map(Band::name).collect(Collectors.joining(", ")));
      }
    }
    Interval range = alphas();
    double value = range.snap(alpha.orElse(range.width() == 0 ? range.low() : 0), 1);
    if (!range.contains(value)) {
      throw new InputException(
          "[alpha/Fe] = %s is outside the %s grid. Give an --alpha from %s to %s.",
          value, family(), range.low(), range.high());
    }
    return value;
  }
}
