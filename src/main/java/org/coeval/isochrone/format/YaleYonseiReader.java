package org.coeval.isochrone.format;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.util.FastMath;
import org.coeval.isochrone.Composition;
import org.coeval.isochrone.Family;
import org.coeval.photometry.Band;

/**
 * Yale-Yonsei, version 2. The first line gives {@code Z=}, {@code [Fe/H]=} and {@code [Alpha/Fe]=},
 * the second names the columns, and each block opens with {@code age(Gyr)=A N points}. Only V is a
 * magnitude; the other bands come from colours.
 */
final class YaleYonseiReader implements FamilyReader {
  private static final Family FAMILY =
      Family.of(
          "Yale-Yonsei",
          "Yi et al. 2001, ApJS 136, 417",
          "Kim et al. 2002, ApJS 143, 499",
          "Demarque et al. 2004, ApJS 155, 667");

  @Override
  public boolean recognises(String opening) {
    return opening.startsWith("Z=") && opening.contains("l/Hp");
  }

  @Override
  public List<PublishedIsochrone> read(Block first, Block block) {
    Columns columns = first.columns("M/Msun").checkedAgainst(block);
    block.requireRows(
        Double.parseDouble(
            block
                .find("(\\d{1,9}) points")
                .orElseThrow(() -> block.error("the line above gives no number of points"))));
    Map<Band, Integer> bands = new LinkedHashMap<>();
    bands.put(new Band("U"), columns.index("U-B"));
    bands.put(Band.B, columns.index("B-V"));
    bands.put(Band.V, columns.index("Mv"));
    bands.putAll(columns.bands(0, name -> name.matches("V-[RIJHKLM]") ? name.substring(2) : ""));
    List<Row> rows =
        Columns.rows(
            block, columns.index("M/Msun"), columns.index("logL/Ls"), columns.index("logT"), bands);
    rows.forEach(row -> coloursToMagnitudes(row.magnitudes()));
    // The two colour tables differ in nothing that a file states, but only one reaches the
    // infrared.
    String colours = columns.has("V-K") ? "Lejeune colours" : "Green colours";
    return List.of(
        new PublishedIsochrone(
            new Physics(FAMILY, colours, true),
            "",
            new Composition(
                first.number("[Alpha/Fe]"),
                first.number("[Fe/H]"),
                FastMath.log10(first.number("Z"))),
            block.number("age(Gyr)"),
            List.copyOf(bands.keySet()),
            rows));
  }

  /** Turns U−B, B−V, V, V−R, V−I and so on into U, B, V, R, I. */
  private static void coloursToMagnitudes(double[] values) {
    values[1] += values[2];
    values[0] += values[1];
    for (int band = 3; band < values.length; band++) {
      values[band] = values[2] - values[band];
    }
  }
}
