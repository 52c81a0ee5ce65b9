package org.coeval.isochrone.align;

import java.util.Arrays;

/**
 * Initial mass along a curve, as a smooth function that never falls. Where published masses repeat
 * or step back, the next real rise is spread over those rows, so that no stretch is left starless.
 */
final class MassCurve {
  /** In solar masses: ten units of the last digit in the most coarsely rounded family. */
  private static final double LEAST_RISE = 1e-5;

  private final double[] positions;
  private final double[] masses;

  MassCurve(double[] rowPositions, double[] rowMasses) {
    double[] at = rowPositions.clone();
    double[] mass = rowMasses.clone();
    int last = 0;
    for (int row = 1; row < rowMasses.length; row++) {
      if (rowMasses[row] >= mass[last] + LEAST_RISE) {
        last++;
        at[last] = rowPositions[row];
        mass[last] = rowMasses[row];
      }
    }
    last = Math.max(last, 1);
    at[last] = rowPositions[rowPositions.length - 1];
    mass[last] =
        Math.max(
            Math.max(mass[last], rowMasses[rowMasses.length - 1]), mass[last - 1] + LEAST_RISE);
    positions = Arrays.copyOf(at, last + 1);
    masses = Arrays.copyOf(mass, last + 1);
  }

  double at(double position) {
    int found = Arrays.binarySearch(positions, position);
    int left = Math.max(0, Math.min(positions.length - 2, found >= 0 ? found : -found - 2));
    double width = width(left);
    double t = (position - positions[left]) / width;
    double chord = chord(left);
    double bend = (1 - t) * (slope(left) - chord) - t * (slope(left + 1) - chord);
    return masses[left] + width * t * (chord + (1 - t) * bend);
  }

  /** The weighted harmonic mean of Fritsch and Butland, which keeps a cubic monotonic. */
  private double slope(int knot) {
    if (knot == 0 || knot == positions.length - 1) {
      return chord(Math.max(0, knot - 1));
    }
    double before = 2 * width(knot) + width(knot - 1);
    double after = width(knot) + 2 * width(knot - 1);
    return (before + after) / (before / chord(knot - 1) + after / chord(knot));
  }

  private double width(int left) {
    return positions[left + 1] - positions[left];
  }

  private double chord(int left) {
    return (masses[left + 1] - masses[left]) / width(left);
  }
}
