package org.coeval.isochrone.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.math3.util.FastMath;
import org.coeval.isochrone.Composition;
import org.coeval.isochrone.Family;
import org.coeval.photometry.Band;

/**
 * Any other family, as a table with one line of names and one star a row, split by commas or
 * spaces. A mapping takes quantities and bands to column names. The quantities are {@code age} in
 * Gyr or {@code logage} in years, {@code feh}, {@code mass}, {@code logl} or {@code mbol}, {@code
 * logteff}, and optionally {@code z} and {@code alpha}; a column under that very name needs no
 * mapping. If no band is mapped, every other column is one.
 */
final class PlainTableReader implements FamilyReader {
  private static final Physics PHYSICS = new Physics(Family.of("plain table"), "", true);
  private static final Set<String> QUANTITIES =
      Set.of("age", "logage", "feh", "mass", "logl", "mbol", "logteff", "z", "alpha");
  private static final double SOLAR_MBOL = 4.74;
  private static final double SOLAR_LOG_Z = -1.7;

  private final Map<String, String> mapping;

  PlainTableReader(Map<String, String> mapping) {
    this.mapping = new TreeMap<>(mapping);
  }

  @Override
  public boolean recognises(String opening) {
    return !mapping.isEmpty() || opening.contains("logteff");
  }

  @Override
  public List<PublishedIsochrone> read(Block first, Block block) {
    Columns columns =
        (block.header().contains(name("mass")) ? block : first)
            .columns(name("mass"))
            .checkedAgainst(block);
    mapping.values().forEach(columns::index);
    int age = columns.index(name("age"), name("logage"));
    int feh = columns.index(name("feh"));
    int alpha = columns.names().indexOf(name("alpha"));
    int z = columns.names().indexOf(name("z"));
    Map<Band, Integer> bands = bands(columns);
    Map<List<Double>, List<Block.Line>> groups =
        block.lines().stream()
            .collect(
                Collectors.groupingBy(
                    line ->
                        List.of(
                            line.values()[age],
                            line.values()[feh],
                            alpha < 0 ? 0 : line.values()[alpha]),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<PublishedIsochrone> isochrones = new ArrayList<>();
    for (List<Block.Line> lines : groups.values()) {
      double[] values = lines.get(0).values();
      List<Row> rows =
          Columns.rows(
              block.withLines(lines),
              columns.index(name("mass")),
              columns.index(name("logl"), name("mbol")),
              columns.index(name("logteff")),
              bands);
      isochrones.add(
          new PublishedIsochrone(
              PHYSICS,
              "",
              new Composition(
                  alpha < 0 ? 0 : values[alpha],
                  values[feh],
                  z < 0 ? values[feh] + SOLAR_LOG_Z : FastMath.log10(values[z])),
              columns.has(name("age")) ? values[age] : Ages.fromLogYears(values[age]),
              List.copyOf(bands.keySet()),
              columns.has(name("logl"))
                  ? rows
                  : rows.stream().map(PlainTableReader::fromBolometric).toList()));
    }
    return isochrones;
  }

  private String name(String quantity) {
    return mapping.getOrDefault(quantity, quantity);
  }

  private Map<Band, Integer> bands(Columns columns) {
    Map<Band, Integer> bands = new LinkedHashMap<>();
    mapping.forEach(
        (key, column) -> {
          if (!QUANTITIES.contains(key)) {
            bands.put(Band.parse(key), columns.index(column));
          }
        });
    return bands.isEmpty()
        ? columns.bands(
            0, name -> QUANTITIES.contains(name) || mapping.containsValue(name) ? "" : name)
        : bands;
  }

  private static Row fromBolometric(Row row) {
    return new Row(
        row.line(),
        row.mass(),
        (SOLAR_MBOL - row.logL()) / 2.5,
        row.logTeff(),
        row.magnitudes(),
        row.phase());
  }
}
