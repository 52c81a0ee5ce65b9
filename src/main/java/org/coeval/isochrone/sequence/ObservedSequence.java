package org.coeval.isochrone.sequence;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.coeval.input.InputException;
import org.coeval.numeric.Interval;
import org.coeval.numeric.Lazy;
import org.coeval.photometry.Band;
import org.coeval.photometry.Colour;
import org.coeval.photometry.Diagram;
import org.coeval.photometry.Passbands;

/**
 * A table of the colours of single dwarfs by absolute magnitude. Its first column is a band, and
 * the others are colours. One named {@code d_BP-RP} gives the change of BP-RP for a dex of
 * metallicity.
 */
public final class ObservedSequence {
  private static final String PER_DEX = "d_";
  private static final int LEAST_ROWS = 3;

  /** An axis is the sum of at most this many columns. */
  private static final int LONGEST_PATH = 4;

  /** In mag. Beyond these lie placeholders, and apparent magnitudes. */
  private static final Interval MAGNITUDES = new Interval(-8, 20);

  private static final Interval COLOURS = new Interval(-9, 9);

  /** Coeval's own, as {@code SequenceStudy} measures it. */
  public static final Supplier<ObservedSequence> OBSERVED = new Lazy<>(ObservedSequence::builtIn);

  /** Those of {@link #OBSERVED}. */
  public static final Passbands PASSBANDS = Passbands.of("johnson 2mass gaia-dr3 Vega");

  private final Band first;
  private final double[] magnitudes;

  /** NaN where a cell is empty. */
  private final Map<Colour, double[]> colours = new LinkedHashMap<>();

  private final Map<Colour, double[]> perDex = new HashMap<>();

  private ObservedSequence(List<String> names, List<double[]> rows) {
    first = Band.parse(names.get(0));
    magnitudes = rows.stream().mapToDouble(row -> row[0]).toArray();
    for (int index = 1; index < names.size(); index++) {
      int column = index;
      String name = names.get(index);
      boolean isSlope = name.startsWith(PER_DEX);
      if ((isSlope ? perDex : colours)
              .put(
                  Colour.parse(isSlope ? name.substring(PER_DEX.length()) : name),
                  rows.stream().mapToDouble(row -> row[column]).toArray())
          != null) {
        throw new InputException("the column %s comes twice.", name);
      }
    }
    if (colours.isEmpty() || !colours.keySet().containsAll(perDex.keySet())) {
      throw new InputException("it needs a column for each colour, such as BP-RP.");
    }
  }

  /** From comma-separated lines, of which those that begin with # are passed over. */
  public static ObservedSequence parse(List<String> lines) {
    List<String> names = List.of();
    SortedMap<Double, double[]> rows = new TreeMap<>();
    for (int index = 0; index < lines.size(); index++) {
      String line = lines.get(index).strip();
      if (line.startsWith("#") || line.matches("[,\\s]*")) {
        continue;
      }
      List<String> cells =
          Stream.of(line.replace("\"", "").split(",", -1)).map(String::strip).toList();
      if (names.isEmpty()) {
        names = cells;
        continue;
      }
      double[] row = row(cells, names, index + 1);
      if (rows.put(row[0], row) != null) {
        throw new InputException("line %d: the magnitude %s comes twice.", index + 1, cells.get(0));
      }
    }
    if (rows.size() < LEAST_ROWS || names.size() < 2) {
      throw new InputException(
          "it needs a header such as G,BP-RP and at least %d rows, parted by commas.", LEAST_ROWS);
    }
    return new ObservedSequence(names, List.copyOf(rows.values()));
  }

  /** Empty unless its columns add up to both axes in enough rows. */
  public Optional<DwarfLine> in(Diagram diagram) {
    Optional<Map<Colour, Integer>> toVertical = path(diagram.magnitude(), first, Set.of());
    Optional<Map<Colour, Integer>> across =
        path(diagram.colour().blue(), diagram.colour().red(), Set.of());
    if (toVertical.isEmpty() || across.isEmpty()) {
      return Optional.empty();
    }
    double[] vertical = MathArrays.ebeAdd(magnitudes, sum(toVertical.get(), colours));
    double[] colour = sum(across.get(), colours);
    int[] whole =
        IntStream.range(0, magnitudes.length)
            .filter(row -> !Double.isNaN(vertical[row] + colour[row]))
            .toArray();
    UnaryOperator<double[]> kept =
        column -> IntStream.of(whole).mapToDouble(row -> column[row]).toArray();
    if (whole.length < LEAST_ROWS
        || !MathArrays.isMonotonic(
            kept.apply(vertical), MathArrays.OrderDirection.INCREASING, true)) {
      return Optional.empty();
    }
    Optional<double[]> slopes =
        across
            .filter(
                parts -> toVertical.get().isEmpty() && perDex.keySet().containsAll(parts.keySet()))
            .map(parts -> kept.apply(sum(parts, perDex)))
            .filter(all -> DoubleStream.of(all).allMatch(Double::isFinite));
    return Optional.of(new DwarfLine(diagram, kept.apply(vertical), kept.apply(colour), slopes));
  }

  /** The columns, each with its sign, that add up to one band less another. */
  private Optional<Map<Colour, Integer>> path(Band from, Band to, Set<Colour> used) {
    if (from.equals(to)) {
      return Optional.of(Map.of());
    }
    List<Map<Colour, Integer>> paths = new ArrayList<>();
    for (Colour step : colours.keySet()) {
      boolean forwards = step.blue().equals(from);
      if (!used.contains(step)
          && (forwards || step.red().equals(from))
          && used.size() < LONGEST_PATH) {
        path(
                forwards ? step.red() : step.blue(),
                to,
                Stream.concat(used.stream(), Stream.of(step)).collect(Collectors.toSet()))
            .ifPresent(
                rest -> {
                  Map<Colour, Integer> whole = new LinkedHashMap<>(rest);
                  whole.put(step, forwards ? 1 : -1);
                  paths.add(whole);
                });
      }
    }
    return paths.stream().min(Comparator.comparingInt(Map::size));
  }

  private double[] sum(Map<Colour, Integer> signs, Map<Colour, double[]> columns) {
    double[] sum = new double[magnitudes.length];
    for (Map.Entry<Colour, Integer> part : signs.entrySet()) {
      sum =
          MathArrays.ebeAdd(
              sum,
              MathArrays.scale(
                  part.getValue(), Objects.requireNonNull(columns.get(part.getKey()))));
    }
    return sum;
  }

  private static double[] row(List<String> cells, List<String> names, int line) {
    if (cells.size() != names.size()) {
      throw new InputException(
          "line %d has %d fields, and the header %d. Part them by commas, with decimal points.",
          line, cells.size(), names.size());
    }
    double[] row = new double[cells.size()];
    for (int column = 0; column < row.length; column++) {
      String cell = cells.get(column);
      row[column] =
          cell.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")
              ? Double.parseDouble(cell)
              : Double.NaN;
      if (!(column == 0 ? MAGNITUDES : COLOURS).contains(row[column])
          && (column == 0 || !cell.isEmpty())) {
        throw new InputException(
            "line %d: '%s' is no %s. %s",
            line,
            cell,
            column == 0 ? "absolute magnitude" : "value of " + names.get(column),
            column == 0
                ? "The first column must hold those."
                : "Leave the cell empty where there is none.");
      }
    }
    return row;
  }

  private static ObservedSequence builtIn() {
    try (InputStream in =
        Objects.requireNonNull(ObservedSequence.class.getResourceAsStream("observed.csv"))) {
      return parse(new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
