package org.coeval.isochrone.format;

import org.coeval.isochrone.Family;

/**
 * What must be the same throughout a grid.
 *
 * @param variant the colour table, rotation or the like, in words; empty where there is no choice
 * @param standardHelium whether helium follows the family's usual relation with Z
 */
public record Physics(Family family, String variant, boolean standardHelium) {
  @Override
  public String toString() {
    return family.name() + (variant.isEmpty() ? "" : " (" + variant + ")");
  }
}
