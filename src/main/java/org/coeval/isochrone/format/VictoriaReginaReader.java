package org.coeval.isochrone.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.util.FastMath;
import org.coeval.isochrone.Composition;
import org.coeval.isochrone.Family;
import org.coeval.photometry.Band;

/**
 * Victoria-Regina. The header has a label and its numbers on each line. Each isochrone opens with
 * {@code Age Npts} over those two numbers, and its rows are cut by position, since their fields can
 * touch. An {@code .iso} file has no magnitudes. A {@code .cmd} file, from the authors' converter,
 * names its columns, and has bolometric corrections in place of magnitudes.
 */
final class VictoriaReginaReader implements FamilyReader {
  private static final Family FAMILY =
      Family.of("Victoria-Regina", "VandenBerg et al. 2014, ApJ 794, 72");

  private static final Pattern ROW = Pattern.compile("[ \\d]{3}\\d[ -].*");
  private static final Pattern AGE =
      Pattern.compile("Age +Npts.*\\n(\\d{1,3}\\.\\d+) +(\\d{1,6})(.*)");

  /** Where the fields end: the row's number, log L, log Teff and mass. */
  private static final List<Integer> ISO_ENDS = List.of(4, 14, 23, 36);

  /** The row's number, mass, log Teff, log g, M_bol and up to five corrections. */
  private static final List<Integer> CMD_ENDS = List.of(4, 17, 26, 34, 43, 51, 60, 69, 78, 87);

  private static final int CMD_BOLOMETRIC = 4;
  private static final double SOLAR_MBOL = 4.75;

  /** The grids are published for Y = 0.25, 0.29 and 0.33. */
  private static final double HELIUM_STEP = 0.04;

  @Override
  public boolean recognises(String opening) {
    return opening.startsWith("ISOCHRONES") && opening.contains("ALPHA(mlt)");
  }

  @Override
  public Optional<String> announcedBlocks(Block first) {
    return first.find("ISOCHRONES" + Block.NUMBER);
  }

  @Override
  public boolean isRow(String line) {
    return ROW.matcher(line).matches();
  }

  /** The first field's width tells the layouts apart: a mass has 13 characters, and log L 10. */
  @Override
  public List<String> fields(String row) {
    String text = row.stripTrailing();
    boolean converted =
        text.length() > ISO_ENDS.get(1) && Character.isDigit(text.charAt(ISO_ENDS.get(1)));
    List<String> fields = new ArrayList<>();
    int start = 0;
    for (int end : converted ? CMD_ENDS : ISO_ENDS) {
      if (end <= text.length()) {
        fields.add(text.substring(start, end).strip());
      }
      start = end;
    }
    return fields;
  }

  @Override
  public List<PublishedIsochrone> read(Block first, Block block) {
    Matcher age = AGE.matcher(block.header());
    if (!age.find()) {
      throw block.error("no lines above give the age and the number of rows");
    }
    block.requireRows(Integer.parseInt(age.group(2)));
    String system = age.group(3).strip();
    Optional<String> filters = block.find("M_bol(.*)");
    Map<Band, Integer> bands = filters.map(names -> bands(block, names, system)).orElse(Map.of());
    double helium = 0.25 + HELIUM_STEP * Math.rint((labelled(first, "Y") - 0.25) / HELIUM_STEP);
    return List.of(
        new PublishedIsochrone(
            new Physics(
                FAMILY, String.format(Locale.ROOT, "Y near %.2f %s", helium, system).strip(), true),
            system,
            new Composition(
                labelled(first, "\\[Si,S,Ca,Ti/Fe](?: +\\S+){3}"),
                labelled(first, "\\[Fe/H]"),
                FastMath.log10(labelled(first, "Z"))),
            Double.parseDouble(age.group(1)),
            List.copyOf(bands.keySet()),
            filters.isPresent() ? converted(block, bands) : unconverted(block)));
  }

  private static Map<Band, Integer> bands(Block block, String filters, String system) {
    block
        .find("E\\(B-V\\) *=" + Block.NUMBER)
        .filter(reddening -> Double.parseDouble(reddening) != 0)
        .ifPresent(
            reddening -> {
              throw block.error(
                  "the table is already reddened (E(B-V) = %s). Convert it again with 0",
                  reddening);
            });
    List<String> names = new ArrayList<>(List.of("row", "mass", "log Te", "log g", "M_bol"));
    names.addAll(Block.fields(filters));
    return new Columns(names, block)
        .checkedAgainst(block)
        .bands(CMD_BOLOMETRIC + 1, system, name -> name);
  }

  private static List<Row> unconverted(Block block) {
    new Columns(List.of("row", "log L", "log Te", "mass"), block).checkedAgainst(block);
    return Columns.rows(block, 3, 1, 2, Map.of());
  }

  /** M = M_bol - BC. */
  private static List<Row> converted(Block block, Map<Band, Integer> bands) {
    List<Row> rows = new ArrayList<>();
    for (Block.Line line : block.lines()) {
      double[] values = line.values();
      double bolometric = values[CMD_BOLOMETRIC];
      rows.add(
          new Row(
              line.number(),
              values[1],
              (SOLAR_MBOL - bolometric) / 2.5,
              values[2],
              bands.values().stream().mapToDouble(column -> bolometric - values[column]).toArray(),
              Phase.UNMARKED));
    }
    return rows;
  }

  /** The number after a label that opens a line; it may have a Fortran exponent. */
  private static double labelled(Block first, String label) {
    return Double.parseDouble(
        first
            .find("(?m)^" + label + " +([-+]?\\d*\\.\\d+(?:[DE][-+]\\d{1,3})?)")
            .orElseThrow(() -> first.error("the header lacks a part of the composition"))
            .replace('D', 'E'));
  }
}
