package org.coeval.photometry;

import java.util.Optional;

/**
 * Where a star is.
 *
 * @param x on the sky, the right ascension in degrees
 * @param y on the sky, the declination in degrees
 */
public record Position(Frame frame, double x, double y) {
  /** What the coordinates are. */
  public enum Frame {
    SKY,
    PIXELS
  }

  /** Empty unless both coordinates are numbers. */
  public static Optional<Position> of(Frame frame, double x, double y) {
    return Double.isFinite(x) && Double.isFinite(y)
        ? Optional.of(new Position(frame, x, y))
        : Optional.empty();
  }
}
