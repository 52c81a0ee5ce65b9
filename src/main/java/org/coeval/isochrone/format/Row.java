package org.coeval.isochrone.format;

import java.util.List;

/**
 * One star of a published isochrone.
 *
 * @param line where it stands in its file
 * @param mass initial, in solar units
 * @param magnitudes absolute, in the order of the isochrone's bands
 */
@SuppressWarnings("ArrayRecordComponent") // rows are many and never compared
public record Row(
    long line, double mass, double logL, double logTeff, double[] magnitudes, Phase phase) {
  /** The rows before the first that is marked as past the giant branch. */
  public static List<Row> unmarked(List<Row> rows) {
    return rows.stream().takeWhile(row -> row.phase() == Phase.UNMARKED).toList();
  }
}
