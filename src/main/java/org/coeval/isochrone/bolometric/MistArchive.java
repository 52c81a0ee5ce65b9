package org.coeval.isochrone.bolometric;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.coeval.input.InputException;
import org.coeval.isochrone.Axis;
import org.coeval.numeric.Interval;
import org.coeval.photometry.Band;

/** The tables of one of MIST's archives, cubic in [Fe/H], log Teff and log g. */
final class MistArchive {
  final List<Band> bands;
  final Interval metallicities;

  /** In K. */
  final Interval temperatures;

  final Interval gravities;

  private final List<MistTable> tables;
  private final Axis metallicityAxis;
  private final Axis temperatureAxis;
  private final Axis gravityAxis;

  /** From at least one table. */
  MistArchive(List<MistTable> unsorted) {
    tables = unsorted.stream().sorted(Comparator.comparingDouble(MistTable::feh)).toList();
    MistTable first = tables.get(0);
    for (int index = 1; index < tables.size(); index++) {
      MistTable table = tables.get(index);
      if (table.feh() == tables.get(index - 1).feh()) {
        throw new InputException(
            "The bolometric corrections %s and %s have the same [Fe/H]. Keep one.",
            tables.get(index - 1).file(), table.file());
      }
      if (!table.bands().equals(first.bands())
          || !Arrays.equals(table.temperatures(), first.temperatures())
          || !Arrays.equals(table.gravities(), first.gravities())) {
        throw new InputException(
            "The bolometric corrections %s and %s differ in their bands, temperatures or gravities,"
                + " so one may be cut short. Get another copy.",
            first.file(), table.file());
      }
    }
    double[] fehs = tables.stream().mapToDouble(MistTable::feh).toArray();
    bands = first.bands();
    metallicities = span(fehs);
    temperatures = span(first.temperatures());
    gravities = span(first.gravities());
    metallicityAxis = new Axis(fehs);
    temperatureAxis = new Axis(Arrays.stream(first.temperatures()).map(FastMath::log10).toArray());
    gravityAxis = new Axis(first.gravities());
  }

  /**
   * Laid out as a star's {@link MistTable#values} are. Beyond an end of the tables they are the
   * end's.
   */
  double[] at(double feh, double logTeff, double logG) {
    double[] byFeh = new double[Axis.SPAN];
    double[] byTemperature = new double[Axis.SPAN];
    double[] byGravity = new double[Axis.SPAN];
    int table = metallicityAxis.weigh(feh, byFeh);
    int temperature = temperatureAxis.weigh(logTeff, byTemperature);
    int gravity = gravityAxis.weigh(logG, byGravity);
    int gravityCount = tables.get(0).gravities().length;
    double[] sums = new double[bands.size() * MistTable.PER_BAND];
    for (int i = 0; i < Axis.SPAN; i++) {
      for (int j = 0; j < Axis.SPAN; j++) {
        for (int k = 0; k < Axis.SPAN; k++) {
          double weight = byFeh[i] * byTemperature[j] * byGravity[k];
          if (weight != 0) {
            float[] values = tables.get(table + i).values();
            int start = ((temperature + j) * gravityCount + gravity + k) * sums.length;
            for (int index = 0; index < sums.length; index++) {
              sums[index] += weight * values[start + index];
            }
          }
        }
      }
    }
    return sums;
  }

  private static Interval span(double[] rising) {
    return new Interval(rising[0], rising[rising.length - 1]);
  }
}
