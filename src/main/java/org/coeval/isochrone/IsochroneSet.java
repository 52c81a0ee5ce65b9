package org.coeval.isochrone;

import java.util.List;
import org.coeval.numeric.Interval;
import org.coeval.photometry.Band;

/** A grid at one [α/Fe] and in chosen bands, ready to interpolate. Immutable. */
public interface IsochroneSet {
  /** The bands, in the order in which they were asked for. */
  List<Band> bands();

  /** [α/Fe], in dex. */
  double alpha();

  /** The ages covered at every metallicity, in Gyr; a single point for a grid of one age. */
  Interval ages();

  /** The [Fe/H] covered at every age; a single point for a grid of one metallicity. */
  Interval metallicities();

  Landmarks landmarks();

  /** log Z on this family's scale, for an [Fe/H] within {@link #metallicities}. */
  double logZ(double feh);

  /** The inverse of {@link #logZ}; an input error outside the grid. */
  double feh(double logZ);

  /**
   * The isochrone at {@code age} Gyr and {@code feh}, with a continuous first derivative in both.
   * It never extrapolates: a value outside the grid is an input error that names the range.
   */
  Isochrone at(double age, double feh);

  /** The same on one point in {@code stride}, which is 1, 2 or 4. */
  IsochroneSet every(int stride);
}
