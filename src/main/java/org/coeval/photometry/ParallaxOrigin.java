package org.coeval.photometry;

/**
 * What a table shows of where its parallaxes come from.
 *
 * @param correctedColumn the name of a column that has the zero point taken off; empty if none has
 */
public record ParallaxOrigin(Release release, Basis basis, String correctedColumn) {
  public static final ParallaxOrigin UNKNOWN = new ParallaxOrigin(Release.UNSTATED, Basis.NONE, "");

  /** Of Gaia. Stored stars keep the name. */
  public enum Release {
    UNSTATED,
    DR2,

    /** EDR3 has the same astrometry. */
    DR3,

    /** One whose zero point is not known here, such as DR4. */
    OTHER
  }

  /** What gave most stars their {@link Parallax#zeroPoint}. Stored stars keep the name. */
  public enum Basis {
    NONE,

    /** G, and BP-RP and the position as far as the table has them. */
    PHOTOMETRY,

    /** G, and the columns of the astrometric solution. */
    SOLUTION,

    CORRECTED_COLUMN
  }

  /** For other parallaxes of the same release. */
  public ParallaxOrigin withoutZeroPoints() {
    return new ParallaxOrigin(release, Basis.NONE, "");
  }
}
