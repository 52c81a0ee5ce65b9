package org.coeval.isochrone.format;

/**
 * What a reader heeds beyond a table's numbers. Each can change the grid that the tables give, and
 * so its checksum, which stored runs hold.
 */
public enum ReadingRule {
  /** Bands are told by the table of photometric systems, and not by their columns' names alone. */
  BANDS_BY_SYSTEM,

  /** Releases of PARSEC, rates of rotation, and BaSTI's helium and systems are kept apart. */
  MODEL_VARIANTS,

  /** A CMD file that lacks its closing line is cut short. */
  CLOSING_LINE,

  /** A header that gives A_V together with R_V is seen to be reddened. */
  EXTINCTION_WITH_RV
}
