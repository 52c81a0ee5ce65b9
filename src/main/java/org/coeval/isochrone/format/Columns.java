package org.coeval.isochrone.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.coeval.photometry.Band;

/** A table's column names, through which its rows are read. */
record Columns(List<String> names, Block origin) {
  private static final Pattern BAND_NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_]*");

  boolean has(String name) {
    return names.contains(name);
  }

  /** The position of the first of these spellings that the table has. */
  int index(String... spellings) {
    return Arrays.stream(spellings)
        .mapToInt(names::indexOf)
        .filter(index -> index >= 0)
        .findFirst()
        .orElseThrow(
            () ->
                origin.error(
                    "there is no column %s among %s",
                    String.join(" or ", spellings), String.join(" ", names)));
  }

  /**
   * The bands among the columns from {@code first} on. {@code spelling} gives a column's band, or
   * an empty string if it holds none. Of two columns for one band, the later wins.
   */
  Map<Band, Integer> bands(int first, UnaryOperator<String> spelling) {
    Map<Band, Integer> bands = new LinkedHashMap<>();
    for (int column = first; column < names.size(); column++) {
      String name = spelling.apply(names.get(column));
      if (BAND_NAME.matcher(name).matches()) {
        bands.put(Band.parse(name), column);
      }
    }
    return bands;
  }

  /** Refuses a block whose rows do not have one value for each name. */
  Columns checkedAgainst(Block block) {
    for (Block.Line line : block.lines()) {
      if (line.values().length != names.size()) {
        throw Block.error(
            block.file(),
            line.number(),
            line.values().length
                + " values stand under "
                + names.size()
                + " column names, so the file is cut short or damaged");
      }
    }
    return this;
  }

  /** The block's rows, given the positions of their quantities. */
  static List<Row> rows(Block block, int mass, int logL, int logTeff, Map<Band, Integer> bands) {
    return rows(block, mass, logL, logTeff, bands, row -> Phase.UNMARKED);
  }

  /** The same for a family with labels; {@code phases} takes a row's position in the block. */
  static List<Row> rows(
      Block block,
      int mass,
      int logL,
      int logTeff,
      Map<Band, Integer> bands,
      IntFunction<Phase> phases) {
    int[] positions = bands.values().stream().mapToInt(Integer::intValue).toArray();
    List<Row> rows = new ArrayList<>();
    for (Block.Line line : block.lines()) {
      double[] values = line.values();
      double[] magnitudes = new double[positions.length];
      Arrays.setAll(magnitudes, band -> values[positions[band]]);
      rows.add(
          new Row(
              line.number(),
              values[mass],
              values[logL],
              values[logTeff],
              magnitudes,
              phases.apply(rows.size())));
    }
    return rows;
  }
}
