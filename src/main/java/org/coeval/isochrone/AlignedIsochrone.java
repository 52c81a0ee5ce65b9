package org.coeval.isochrone;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coeval.photometry.Band;

/**
 * A node of a grid, as it is stored and interpolated.
 *
 * <p>The values are one row of points for mass, then one for each band. The mass row holds the
 * fourth root of each step in mass. Steps count stars and span five decades: their roots
 * interpolate nearly as well as logarithms, never give a negative step, and cost no exponential.
 *
 * @param age in Gyr
 * @param values shared, not copied: do not change them
 */
@SuppressWarnings("ArrayRecordComponent") // nodes are large and never compared
public record AlignedIsochrone(double age, float[] values) {
  /** Packs an isochrone that has {@code bands} bands. */
  public static AlignedIsochrone of(double age, Isochrone isochrone, int bands) {
    double[] masses = isochrone.masses();
    int points = masses.length;
    float[] values = new float[(bands + 1) * points];
    for (int point = 0; point < points; point++) {
      double step = masses[point] - (point == 0 ? 0 : masses[point - 1]);
      values[point] = (float) Math.sqrt(Math.sqrt(Math.max(0, step)));
      for (int band = 0; band < bands; band++) {
        values[(band + 1) * points + point] = (float) isochrone.magnitudes(band)[point];
      }
    }
    return new AlignedIsochrone(age, values);
  }

  /** Turns a mass row into initial masses, in place. */
  static void unpackMasses(double[] row) {
    double mass = 0;
    for (int point = 0; point < row.length; point++) {
      double square = row[point] * row[point];
      mass += square * square;
      row[point] = mass;
    }
  }

  /** The initial mass at one point, in solar units. */
  public double mass(int point) {
    double[] masses = new double[point + 1];
    Arrays.setAll(masses, index -> values[index]);
    unpackMasses(masses);
    return masses[point];
  }

  /** Whether any star lies beyond the tip. */
  public boolean burnsHelium(Landmarks landmarks) {
    return IntStream.rangeClosed(landmarks.tip() + 1, landmarks.last())
        .anyMatch(point -> values[point] > 0);
  }

  /** This isochrone without the points beyond the tip. */
  public AlignedIsochrone toTip(Landmarks landmarks) {
    int points = landmarks.last() + 1;
    int kept = landmarks.tip() + 1;
    float[] cut = new float[values.length / points * kept];
    for (int row = 0; row < values.length / points; row++) {
      System.arraycopy(values, row * points, cut, row * kept, kept);
    }
    return new AlignedIsochrone(age, cut);
  }

  /** This isochrone, which has the bands {@code own}, in the bands {@code wanted}. */
  public AlignedIsochrone inBands(List<Band> own, List<Band> wanted) {
    int points = values.length / (own.size() + 1);
    float[] kept = Arrays.copyOf(values, (wanted.size() + 1) * points);
    for (int band = 0; band < wanted.size(); band++) {
      int from = (own.indexOf(wanted.get(band)) + 1) * points;
      System.arraycopy(values, from, kept, (band + 1) * points, points);
    }
    return new AlignedIsochrone(age, kept);
  }

  /** This isochrone on the points of {@link Landmarks#every}. */
  AlignedIsochrone every(int stride, Landmarks all) {
    Landmarks kept = all.every(stride);
    int points = all.last() + 1;
    double[] masses = new double[points];
    Arrays.setAll(masses, point -> values[point]);
    unpackMasses(masses);
    int[] chosen =
        IntStream.rangeClosed(0, kept.last())
            .map(
                point ->
                    point <= kept.tip()
                        ? point * stride
                        : all.last() - (kept.last() - point) * stride)
            .toArray();
    double[][] magnitudes = new double[values.length / points - 1][];
    Arrays.setAll(
        magnitudes,
        band ->
            Arrays.stream(chosen)
                .mapToDouble(point -> values[(band + 1) * points + point])
                .toArray());
    return of(
        age,
        new Isochrone(
            Arrays.stream(chosen).mapToDouble(point -> masses[point]).toArray(), magnitudes),
        magnitudes.length);
  }
}
