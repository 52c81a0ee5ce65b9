package org.coeval.isochrone.bolometric;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.coeval.isochrone.Axis;

/**
 * The model atmospheres at which corrections are tabulated. Each gravity has its own number of
 * temperatures, from the coolest. A table's values run through them one gravity after another.
 */
final class Atmospheres {
  private final double[] temperatures;
  private final double[] gravities;
  private final int[] counts;
  private final Axis[] temperatureAxes;

  /** Temperatures in K and log g in cgs units, both rising. */
  Atmospheres(double[] temperatures, double[] gravities, int[] counts) {
    this.temperatures = temperatures;
    this.gravities = gravities;
    this.counts = counts;
    temperatureAxes =
        Arrays.stream(counts)
            .mapToObj(count -> new Axis(Arrays.copyOf(temperatures, count)))
            .toArray(Axis[]::new);
  }

  int size() {
    return Arrays.stream(counts).sum();
  }

  /**
   * Each atmosphere's weight in a cubic through them; nothing for a star that they do not frame.
   */
  Optional<double[]> weigh(double temperature, double logG) {
    int found = Arrays.binarySearch(gravities, logG);
    int high = found >= 0 ? found : -found - 1;
    int low = found >= 0 ? found : high - 1;
    if (!reaches(low, temperature) || !reaches(high, temperature)) {
      return Optional.empty();
    }
    low -= reaches(low - 1, temperature) ? 1 : 0;
    high += reaches(high + 1, temperature) ? 1 : 0;
    double[] byGravity = new double[Axis.SPAN];
    double[] byTemperature = new double[Axis.SPAN];
    int first = low + new Axis(Arrays.copyOfRange(gravities, low, high + 1)).weigh(logG, byGravity);
    double[] weights = new double[size()];
    for (int i = 0; i < Axis.SPAN; i++) {
      if (byGravity[i] == 0) {
        continue;
      }
      int start =
          Arrays.stream(counts, 0, first + i).sum()
              + temperatureAxes[first + i].weigh(temperature, byTemperature);
      for (int j = 0; j < Axis.SPAN; j++) {
        if (byTemperature[j] != 0) {
          weights[start + j] = byGravity[i] * byTemperature[j];
        }
      }
    }
    return Optional.of(weights);
  }

  private boolean reaches(int gravity, double temperature) {
    return gravity >= 0
        && gravity < gravities.length
        && temperature >= temperatures[0]
        && temperature <= temperatures[counts[gravity] - 1];
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%.0f to at most %.0f K and log g %s to %s",
        temperatures[0],
        temperatures[temperatures.length - 1],
        gravities[0],
        gravities[gravities.length - 1]);
  }
}
