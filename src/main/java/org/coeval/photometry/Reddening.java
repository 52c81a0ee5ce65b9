package org.coeval.photometry;

import org.coeval.input.InputException;

/**
 * What dust does to one diagram. Where that depends on a star's colour, the cluster's offset and
 * colour excess are those of a star of the Sun's colour.
 */
public final class Reddening {
  /** The Sun's BP-RP, in mag. */
  public static final double SOLAR_COLOUR = 0.82;

  /** The Gaia law holds up to this A_V, in mag, and no fit looks further. */
  private static final double MAX_AV = 20;

  private final ExtinctionLaw law;
  private final boolean dependsOnColour;
  private final BandExtinction[] bands;

  /** Refuses a band of unknown extinction, and a colour that dust does not redden. */
  public Reddening(Diagram diagram, ExtinctionLaw law) {
    this.law = law;
    dependsOnColour =
        diagram.bands().stream().anyMatch(band -> BandExtinction.dependsOnColour(law, band));
    bands =
        diagram.axisBands().stream()
            .map(band -> BandExtinction.under(law, band, diagram))
            .toArray(BandExtinction[]::new);
    if (!(excessAt(1) > 0)) {
      throw new InputException(
          "dust does not redden the colour %s. Put the bluer band first, or check --extinction.",
          diagram.colour());
    }
  }

  public ExtinctionLaw law() {
    return law;
  }

  /** Whether the methods below look at their intrinsic BP-RP. */
  public boolean dependsOnColour() {
    return dependsOnColour;
  }

  /** The largest colour excess that the law covers, in mag. */
  public double maxExcess() {
    return excessAt(MAX_AV);
  }

  /** A_V for a colour excess, both in mag. */
  public double av(double excess) {
    double av = excess / excessAt(1);
    double factor = 0;
    for (int step = 0;
        dependsOnColour && av != 0 && Math.abs(factor - 1) > 1e-14 && step < 40;
        step++) {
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
        : extinction(Diagram.VERTICAL, SOLAR_COLOUR, av(excess));
  }

  /** The direction of the reddening vector: magnitudes per unit of colour. */
  public double slope() {
    return law.ratio().orElse(extinction(Diagram.VERTICAL, SOLAR_COLOUR, 1) / excessAt(1));
  }

  /** In mag, in the band at this place among the {@link Diagram#axisBands}. */
  public double extinction(int band, double intrinsicColour, double av) {
    return bands[band].of(intrinsicColour, av);
  }

  private double excessAt(double av) {
    return extinction(Diagram.BLUE, SOLAR_COLOUR, av) - extinction(Diagram.RED, SOLAR_COLOUR, av);
  }
}
