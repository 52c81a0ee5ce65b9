package org.coeval.isochrone.align;

import java.util.List;
import org.coeval.isochrone.format.Phase;
import org.coeval.isochrone.format.Row;

/**
 * An isochrone's rows, split where helium ignites: by the family's labels if they mark helium
 * burning, and otherwise by shape.
 *
 * @param heliumBurning from ignition, or from the end of a flash, to the early asymptotic giant
 *     branch; empty if the table has none
 * @param flash whether the star jumps from the tip to the first helium-burning row
 */
public record Branches(List<Row> toTip, List<Row> heliumBurning, boolean flash) {
  /** In log L. A flash drops a star by over 1.1; after a quiet ignition it fades by under 0.9. */
  private static final double FLASH_DROP = 1;

  /** Within this share of the tip's mass, Padova's rows can alternate between the two branches. */
  private static final double FLASH_MASS_RANGE = 1e-4;

  /** A horizontal branch starts within this of its faintest log L. Rows above are in the flash. */
  private static final double SETTLED = 0.3;

  // The early asymptotic branch is followed to log L = 3, or to 0.8 above the faintest
  // helium-burning star if that is brighter. Thermal pulses start at least 0.2 higher.
  private static final double END_LOG_L = 3;
  private static final double END_RISE = 0.8;

  /** In log K. Hotter stars have lost their envelopes, and head for the white dwarfs. */
  private static final double STRIPPED_LOG_TEFF = 4.6;

  /** In solar masses. Winds can strip a heavier star, which then ends hotter than it began. */
  private static final double WOLF_RAYET_MASS = 30;

  /** Splits all the rows of a published isochrone. */
  public static Branches of(List<Row> published) {
    List<Row> rows =
        beforeStripping(published.stream().takeWhile(row -> row.phase() != Phase.LATE).toList());
    List<Row> unmarked = Row.unmarked(rows);
    List<Row> toTip = unmarked.size() < rows.size() ? unmarked : GiantTip.cut(rows);
    List<Row> later =
        toEarlyAsymptoticBranch(rows.subList(afterJumps(rows, toTip.size()), rows.size()));
    if (toTip.isEmpty() || later.isEmpty()) {
      return new Branches(toTip, List.of(), false);
    }
    double faintest = later.stream().mapToDouble(Row::logL).min().orElseThrow();
    int tip = toTip.size() - 1;
    if (toTip.get(tip).logL() - faintest < FLASH_DROP) {
      return new Branches(toTip, rows.subList(tip, tip + 1 + later.size()), false);
    }
    return new Branches(
        toTip,
        later.stream()
            .dropWhile(row -> row.phase() == Phase.IGNITION || row.logL() > faintest + SETTLED)
            .toList(),
        true);
  }

  /** The log L at which the branch is to end, after a faintest star of this log L. */
  static double endLogL(double faintest) {
    return Math.max(END_LOG_L, faintest + END_RISE);
  }

  /** The first row from {@code next} on that follows the last jump down from the tip. */
  private static int afterJumps(List<Row> rows, int next) {
    int first = next;
    for (int i = next;
        i + 1 < rows.size() && rows.get(i).mass() < rows.get(next).mass() * (1 + FLASH_MASS_RANGE);
        i++) {
      first = rows.get(i).logL() - rows.get(i + 1).logL() > FLASH_DROP ? i + 1 : first;
    }
    return first;
  }

  private static List<Row> toEarlyAsymptoticBranch(List<Row> rows) {
    double faintest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      if (!(row.logTeff() < STRIPPED_LOG_TEFF && row.logL() > 0)) {
        return rows.subList(0, i);
      }
      if (row.phase() != Phase.IGNITION) {
        faintest = Math.min(faintest, row.logL());
      }
      if (row.logL() > endLogL(faintest)) {
        return rows.subList(0, i + 1);
      }
    }
    return rows;
  }

  /** Ends at the coolest star before any that is hotter again than the main sequence. */
  private static List<Row> beforeStripping(List<Row> rows) {
    int hottest = 0;
    int coolest = 0;
    for (int i = 1; i < rows.size(); i++) {
      double logTeff = rows.get(i).logTeff();
      if (logTeff >= rows.get(hottest).logTeff()) {
        if (coolest > hottest && rows.get(coolest).mass() > WOLF_RAYET_MASS) {
          return rows.subList(0, coolest + 1);
        }
        hottest = i;
        coolest = i;
      } else if (logTeff < rows.get(coolest).logTeff()) {
        coolest = i;
      }
    }
    return rows;
  }
}
