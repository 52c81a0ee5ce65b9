package org.coeval.catalogue.column;

/**
 * Where a parallax and its error are read.
 *
 * @param overError whether {@code error} holds the parallax divided by its error, and so no angle
 */
public record ParallaxSource(Angle value, Angle error, boolean overError) {
  /** A column, and how many mas its unit is. */
  public record Angle(int column, double inMas) {}
}
