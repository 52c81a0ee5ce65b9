package org.coeval.isochrone.bolometric;

import java.util.Arrays;
import java.util.Optional;
import org.coeval.isochrone.Axis;
import org.coeval.numeric.Interval;

/**
 * One band's bolometric corrections at one [α/Fe].
 *
 * @param fehs rising
 * @param values in mag, by atmosphere and then by [Fe/H]
 */
@SuppressWarnings("ArrayRecordComponent") // tables are large and never compared
record CorrectionTable(Atmospheres atmospheres, double[] fehs, double[][] values) {
  Interval metallicities() {
    return new Interval(fehs[0], fehs[fehs.length - 1]);
  }

  /** The table at one [Fe/H], if that is within it. */
  Optional<Slice> at(double feh) {
    Axis axis = new Axis(fehs);
    return metallicities().contains(feh)
        ? Optional.of(
            new Slice(
                atmospheres,
                Arrays.stream(values).mapToDouble(byFeh -> axis.interpolate(byFeh, feh)).toArray()))
        : Optional.empty();
  }

  /** The corrections of one composition, by atmosphere. */
  @SuppressWarnings("ArrayRecordComponent") // as above
  record Slice(Atmospheres atmospheres, double[] values) {
    /** In mag, for a temperature in K; NaN outside the table. */
    double at(double temperature, double logG) {
      return atmospheres.weigh(temperature, logG).map(this::sum).orElse(Double.NaN);
    }

    private double sum(double[] weights) {
      double sum = 0;
      for (int i = 0; i < weights.length; i++) {
        sum += weights[i] * values[i];
      }
      return sum;
    }
  }
}
