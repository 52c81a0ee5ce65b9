package org.coeval.isochrone.format;

/** What a family's own labels say of a row, in the order of evolution. */
public enum Phase {
  /** Not marked as past the giant branch. Some tables mark nothing, or only the latest phases. */
  UNMARKED,
  /** Between the tip of the giant branch and quiet helium burning. */
  IGNITION,
  /** Core helium burning and the early asymptotic giant branch. */
  HELIUM_BURNING,
  /** Thermal pulses, and all that follows them. */
  LATE
}
