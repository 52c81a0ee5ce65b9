package org.coeval.model;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.coeval.numeric.Exponentials;
import org.coeval.numeric.Linear;
import org.coeval.photometry.Diagram;
import org.coeval.photometry.Point;

/**
 * The summed light of a sequence's stars and their companions. Not to be shared between threads.
 */
public final class BinaryLight {
  private static final double MAG_PER_LN_FLUX = 2.5 / FastMath.log(10);

  private final IsochronePoints stars;
  private final double[] masses;

  /** By band, and then by point. */
  private final double[][] fluxes;

  BinaryLight(IsochronePoints stars, Exponentials math) {
    this.stars = stars;
    masses = stars.masses();
    fluxes = new double[stars.magnitudes().length][];
    Arrays.setAll(fluxes, band -> fluxes(stars.magnitudes(band), math));
  }

  /** Where a star at any position lies with a companion of {@code ratio} times its mass. */
  Point at(Point primary, double position, double ratio) {
    double companion = ratio * Linear.at(masses, position);
    double place = Math.min(position, Linear.positionIn(masses, companion));
    double fade = fade(companion);
    double[] own = new double[fluxes.length];
    double[] added = new double[fluxes.length];
    for (int band = 0; band < fluxes.length; band++) {
      own[band] = Linear.at(fluxes[band], position);
      added[band] = light(fluxes[band], place, fade);
    }
    return new Point(
        primary.magnitude() - brightening(own[Diagram.VERTICAL], added[Diagram.VERTICAL]),
        primary.colour()
            - bluing(own[Diagram.BLUE], added[Diagram.BLUE], own[Diagram.RED], added[Diagram.RED]));
  }

  /** The same for the first {@code count} of some rising points, into two arrays. */
  public void track(double ratio, int[] points, int count, double[] magnitudes, double[] colours) {
    double[] single = stars.magnitudes(Diagram.VERTICAL);
    double[] vertical = fluxes[Diagram.VERTICAL];
    double[] blue = fluxes[Diagram.BLUE];
    double[] red = fluxes[Diagram.RED];
    int below = 0;
    for (int index = 0; index < count; index++) {
      int point = points[index];
      double companion = ratio * masses[point];
      below = lastBelow(companion, below);
      double position = Linear.positionAfter(masses, below, companion);
      double place = position < point ? position : point;
      double fade = fade(companion);
      magnitudes[index] =
          single[point] - brightening(vertical[point], light(vertical, place, fade));
      colours[index] =
          stars.colour(point)
              - bluing(blue[point], light(blue, place, fade), red[point], light(red, place, fade));
    }
  }

  /**
   * The reverse of {@link #track}: from the slopes with its magnitudes and colours to those with
   * the sequence.
   */
  public void differentiate(
      double ratio,
      int[] points,
      int count,
      double[] byMagnitude,
      double[] byColour,
      Sensitivity into) {
    int below = 0;
    for (int index = 0; index < count; index++) {
      int point = points[index];
      double companion = ratio * masses[point];
      below = lastBelow(companion, below);
      if (byMagnitude[index] == 0 && byColour[index] == 0) {
        continue;
      }
      double fade = fade(companion);
      double share = fade < 1 ? 0 : Linear.positionAfter(masses, below, companion) - below;
      double byShare =
          differentiate(Diagram.VERTICAL, point, below, share, fade, byMagnitude[index], into)
              + differentiate(Diagram.BLUE, point, below, share, fade, byColour[index], into)
              + differentiate(Diagram.RED, point, below, share, fade, -byColour[index], into);
      double step = masses[below + 1] - masses[below];
      if (fade < 1) {
        into.masses[point] += 3 * byShare / masses[point];
        into.masses[0] -= 3 * byShare / masses[0];
      } else if (step > 0) {
        into.masses[point] += byShare * ratio / step;
        into.masses[below] -= byShare * (1 - share) / step;
        into.masses[below + 1] -= byShare * share / step;
      }
    }
  }

  /**
   * In one band, where each star's magnitude counts by its part of the light. Returns the slope
   * with the companion's share of its step, or with the logarithm of its fading.
   */
  private double differentiate(
      int band,
      int point,
      int below,
      double share,
      double fade,
      double slope,
      Sensitivity sensitivity) {
    double[] flux = fluxes[band];
    double[] into = sensitivity.magnitudes[band];
    double lower = fade * (1 - share) * flux[below];
    double upper = share * flux[below + 1];
    double each = slope / (flux[point] + lower + upper);
    into[point] += each * flux[point];
    into[below] += each * lower;
    into[below + 1] += each * upper;
    return -MAG_PER_LN_FLUX * each * (fade < 1 ? lower : flux[below + 1] - flux[below]);
  }

  private int lastBelow(double mass, int from) {
    int below = from;
    while (below + 2 < masses.length && masses[below + 1] <= mass) {
      below++;
    }
    return below;
  }

  /** Below the grid's lowest mass a companion fades as M³, as red dwarfs roughly do. */
  private double fade(double mass) {
    if (mass >= masses[0]) {
      return 1;
    }
    double share = mass / masses[0];
    return share * share * share;
  }

  private static double light(double[] flux, double place, double fade) {
    return fade < 1 ? fade * flux[0] : Linear.at(flux, place);
  }

  private static double brightening(double own, double added) {
    return MAG_PER_LN_FLUX * lnRatio(own + added, own);
  }

  private static double bluing(double ownBlue, double addedBlue, double ownRed, double addedRed) {
    return MAG_PER_LN_FLUX * lnRatio((ownBlue + addedBlue) * ownRed, (ownRed + addedRed) * ownBlue);
  }

  /** ln(a / b). Within a factor of two the series of 2 artanh is good to 1e-10, and far quicker. */
  private static double lnRatio(double a, double b) {
    double z = (a - b) / (a + b);
    if (Math.abs(z) > 0.334) {
      return FastMath.log(a / b);
    }
    double s = z * z;
    double t = s * s;
    double low = 1 + s * (1.0 / 3) + t * (1.0 / 5 + s * (1.0 / 7));
    double high = 1.0 / 9 + s * (1.0 / 11) + t * (1.0 / 13 + s * (1.0 / 15) + t * (1.0 / 17));
    return 2 * z * (low + t * t * high);
  }

  private static double[] fluxes(double[] magnitudes, Exponentials math) {
    double[] flux = new double[magnitudes.length];
    for (int point = 0; point < flux.length; point++) {
      flux[point] = math.exp(-magnitudes[point] / MAG_PER_LN_FLUX);
    }
    return flux;
  }
}
