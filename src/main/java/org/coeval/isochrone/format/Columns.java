package org.coeval.isochrone.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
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

  private static final Pattern FUSED = Pattern.compile("(?<=\\d[WMNX]|\\dLP)(?=F\\d{3})");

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

  /**
   * The same by the table of systems, given the header's words for the file's own. Two columns for
   * one band both keep their own names.
   *
   * @param firstSpelling what release 1.0.0 took a column for; a column that was no band is still
   *     none
   */
  Map<Band, Integer> bands(int first, String system, UnaryOperator<String> firstSpelling) {
    if (!origin.follows(ReadingRule.BANDS_BY_SYSTEM)) {
      return bands(first, firstSpelling);
    }
    BandColumns known = new BandColumns(system);
    Map<String, String> spelt = new HashMap<>();
    for (String name : names.subList(Math.min(first, names.size()), names.size())) {
      spelt.put(name, firstSpelling.apply(name).isEmpty() ? "" : known.band(name));
    }
    return bands(
        first,
        name -> {
          String band = spelt.getOrDefault(name, "");
          return band.isEmpty() || Collections.frequency(spelt.values(), band) == 1 ? band : name;
        });
  }

  /** With the names of filters apart again, where a long one has run into the last: F814WF850LP. */
  Columns unfused() {
    return new Columns(names.stream().flatMap(FUSED::splitAsStream).toList(), origin);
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
