package org.coeval.photometry;

import java.util.List;
import java.util.stream.Stream;
import org.coeval.input.InputException;

/**
 * What dust does to one diagram. Where that depends on the star, the cluster's offset and colour
 * excess are those of a star like the Sun.
 */
public final class Reddening {

  /** The Gaia law holds up to this A_V, in mag, and no fit looks further. */
  private static final double MAX_AV = 20;

  private final ExtinctionLaw law;
  private final boolean isLinear;
  private final BandExtinction[] bands;

  /** For a grid that has no extinction of its own. */
  public Reddening(Diagram diagram, ExtinctionLaw law) {
    this(diagram, law, StellarExtinction.NONE);
  }

  /** Refuses a band of unknown extinction, and a colour that dust does not redden. */
  public Reddening(Diagram diagram, ExtinctionLaw law, StellarExtinction ofGrid) {
    this.law = law;

    bands =
        diagram.axisBands().stream()
            .map(band -> BandExtinction.under(law, ofGrid, band, diagram))
            .toArray(BandExtinction[]::new);
    isLinear = Stream.of(bands).allMatch(BandExtinction.Constant.class::isInstance);
    if (!(excessAt(1) > 0)) {
      throw new InputException(
          "dust does not redden the colour %s. Put the bluer band first, or check --extinction.",
          diagram.colour());
    }
  }

  public ExtinctionLaw law() {
    return law;
  }

  /** The largest colour excess that the law covers, in mag. */
  public double maxExcess() {
    return excessAt(MAX_AV);
  }

  /** A_V for a colour excess, both in mag. */
  public double av(double excess) {
    double av = excess / excessAt(1);
    double factor = 0;
    for (int step = 0; !isLinear && av != 0 && Math.abs(factor - 1) > 1e-14 && step < 40; step++) {
      factor = excess / excessAt(av);
      av *= factor;
    }
    return av;
  }

  public double ebv(double excess) {
    return av(excess) / law.rv();
  }

  /** The colour excess for an E(B-V), in mag. */
  public double excess(double ebv) {
    return excessOfAv(ebv * law.rv());
  }

  /** The colour excess for an A_V, in mag. */
  public double excessOfAv(double av) {
    return excessAt(Math.max(-MAX_AV, Math.min(MAX_AV, av)));
  }

  /** The part of the offset that is extinction, in mag. */
  public double dimming(double excess) {
    return law.ratio().isPresent()
        ? law.ratio().getAsDouble() * excess
        : ofSun(Diagram.VERTICAL, av(excess));
  }

  /** The direction of the reddening vector: magnitudes per unit of colour. */
  public double slope() {
    return law.ratio().orElse(ofSun(Diagram.VERTICAL, 1) / excessAt(1));
  }

  /** In mag, for the Sun, in the band at this place among the {@link Diagram#axisBands}. */
  public double ofSun(int band, double av) {
    return bands[band].ofSun(av);
  }

  /** The rows of an isochrone that its extinction in that band depends on. */
  public List<Band> rows(int band) {
    return bands[band].rows();
  }

  /**
   * Adds {@code grey} and each star's extinction to an isochrone's magnitudes in that band, given
   * its {@link #rows}.
   */
  public void dim(int band, double[] magnitudes, double[][] rows, double av, double grey) {
    bands[band].dim(magnitudes, rows, av, grey);
  }

  private double excessAt(double av) {
    return ofSun(Diagram.BLUE, av) - ofSun(Diagram.RED, av);
  }
}
