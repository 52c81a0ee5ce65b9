package org.coeval.astrometry;

import java.util.Locale;
import org.apache.commons.math3.util.FastMath;

/** In mas/yr; {@code pmra} includes the cosine of the declination. */
public record ProperMotion(double pmra, double pmdec) {
  double distance(double[] place) {
    return FastMath.hypot(place[0] - pmra, place[1] - pmdec);
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%.2f,%.2f", pmra, pmdec);
  }
}
