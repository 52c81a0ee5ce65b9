package org.coeval.isochrone.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.apache.commons.math3.util.FastMath;
import org.coeval.isochrone.Composition;
import org.coeval.isochrone.Family;
import org.coeval.photometry.Band;

/**
 * A block in the layout that Padova and PARSEC share. Its columns are named above each isochrone,
 * and change with the version of the CMD form. Z is a column, or else stands in the block's header.
 */
final class CmdTable {
  private static final int FIRST_HELIUM_BURNING_LABEL = 4;
  private static final int FIRST_PULSING_LABEL = 8;

  private final Block first;
  private final Block block;
  private final Columns columns;

  CmdTable(Block first, Block block) {
    ExtinctionCheck.refuse(first);
    this.first = first;
    this.block = block;
    columns = block.columns("M_ini", "Mini").checkedAgainst(block);
  }

  /** The block's isochrones; {@code fehOfZ} is the family's scale of metallicity. */
  List<PublishedIsochrone> isochrones(Family family, DoubleUnaryOperator fehOfZ) {
    String system = first.find("Photometric system:(.*)").orElse("").replaceAll("</?i>", "");
    Physics physics = new Physics(family, system + tracks(), true);
    Map<Band, Integer> bands =
        columns.bands(
            columns.index("mbolmag", "mbol", "Mbol") + 1,
            system.isEmpty() && columns.has("Mv") ? "UBV" : system,
            this::firstSpelling);
    int age = columns.index("logAge", "log(age/yr)", "Age");
    int metals = columns.has("Zini") || columns.has("Z") ? columns.index("Zini", "Z") : -1;
    // Some versions name the columns only once, so a block can hold many isochrones.
    Map<List<Double>, List<Block.Line>> groups =
        block.lines().stream()
            .collect(
                Collectors.groupingBy(
                    line -> List.of(line.values()[age], metals < 0 ? 0 : line.values()[metals]),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<PublishedIsochrone> isochrones = new ArrayList<>();
    for (List<Block.Line> lines : groups.values()) {
      double[] values = lines.get(0).values();
      double z = metals < 0 ? block.number("Z") : values[metals];
      isochrones.add(
          new PublishedIsochrone(
              physics,
              system,
              new Composition(0, fehOfZ.applyAsDouble(z), FastMath.log10(z)),
              columns.has("Age") ? Ages.fromYears(values[age]) : Ages.fromLogYears(values[age]),
              List.copyOf(bands.keySet()),
              Columns.rows(
                  block.withLines(lines),
                  columns.index("M_ini", "Mini"),
                  columns.index("logL/Lo", "logL"),
                  columns.index("logTe"),
                  bands,
                  row -> phase(lines.get(row)))));
    }
    return isochrones;
  }

  /**
   * Labels below 4 are not to be trusted: version 3.0 gives 0 to whole isochrones, and the blue
   * loops of stars over 14 solar masses carry 1 to 3.
   */
  private Phase phase(Block.Line line) {
    double label = columns.has("label") ? line.values()[columns.index("label")] : 0;
    if (label >= FIRST_PULSING_LABEL) {
      return Phase.LATE;
    }
    return label >= FIRST_HELIUM_BURNING_LABEL ? Phase.HELIUM_BURNING : Phase.UNMARKED;
  }

  /** What else the form lets differ between two files. */
  private String tracks() {
    if (!first.follows(ReadingRule.MODEL_VARIANTS)) {
      return "";
    }
    return first.find("PARSEC release (v\\S+)").map(release -> ", " + release).orElse("")
        + first
            .find("omega_?i\\s*=" + Block.NUMBER)
            .map(rate -> ", omega_i = " + Double.parseDouble(rate))
            .orElse("");
  }

  /**
   * Version 3 ends each band's name in mag. Other columns there give a rotating star by its
   * inclination.
   */
  private String firstSpelling(String column) {
    return columns.has("mbolmag")
            && !column.endsWith("mag")
            && first.follows(ReadingRule.BANDS_BY_SYSTEM)
        ? ""
        : FirstSpellings.cmd(column);
  }
}
