package org.coeval.photometry;

import org.coeval.numeric.Interval;

/** The part of the diagram that is fitted or simulated, in apparent magnitude and colour. */
public record Window(Interval magnitudes, Interval colours) {
  public boolean contains(double magnitude, double colour) {
    return magnitudes.contains(magnitude) && colours.contains(colour);
  }

  public boolean contains(Star star) {
    return contains(star.magnitude(), star.colour());
  }

  /** The faint limit, in mag. */
  public double faint() {
    return magnitudes.high();
  }
}
