package org.coeval.catalogue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coeval.catalogue.column.Header;
import org.coeval.catalogue.column.Spelling;
import org.coeval.catalogue.table.Cells;
import org.coeval.catalogue.table.Heading;
import org.coeval.catalogue.table.Row;
import org.coeval.catalogue.table.RowSink;
import org.coeval.input.InputException;

/**
 * A table with a row for each cluster: its name, and measurements such as {@code feh}. Each has its
 * error in a column of its own, or in the same cell as {@code MEAN+-SIGMA}.
 */
public final class ValuesByCluster implements RowSink {
  private static final Pattern NAME_COLUMN = Pattern.compile("(?i)(cluster)?(name)?|object|target");
  private static final Pattern PLUS_OR_MINUS = Pattern.compile("\\s*(\\+/?-|\u00b1)\\s*");

  private final Map<String, String> unitOf;
  private final Optional<String> by;
  private final SortedMap<String, Columns> quantities = new TreeMap<>();
  private final List<String> ignored = new ArrayList<>();
  private final Map<String, List<Named>> rows = new LinkedHashMap<>();
  private int nameColumn;

  /** A sigma of zero is an exact value. */
  public record Measured(double mean, double sigma) {}

  /** One row's measurements, by quantity. */
  public record Named(String name, SortedMap<String, Measured> values) {}

  private record Columns(NumberColumn value, Optional<NumberColumn> error) {}

  private ValuesByCluster(Map<String, String> unitOf, Optional<String> by) {
    this.unitOf = unitOf;
    this.by = by;
  }

  /**
   * Reads them all.
   *
   * @param unitOf the quantities that may be given, each with its unit
   * @param by the name that the column of names is likely to have
   */
  public static ValuesByCluster read(
      Path file, CatalogueOptions options, Map<String, String> unitOf, Optional<String> by) {
    ValuesByCluster table = new ValuesByCluster(unitOf, by);
    TableFile.read(file, options, table);
    return table;
  }

  /** The row of exactly this name, or else of another spelling of it. */
  public Optional<Named> of(String cluster) {
    List<Named> alike = rows.getOrDefault(ClusterNames.key(cluster), List.of());
    List<Named> exact = alike.stream().filter(row -> row.name.equals(cluster)).toList();
    List<Named> found = exact.isEmpty() ? alike : exact;
    if (found.size() > 1) {
      throw new InputException(
          "--priors has %d rows for %s: %s. Keep one.",
          found.size(), cluster, found.stream().map(Named::name).collect(Collectors.joining(", ")));
    }
    return found.stream().findFirst();
  }

  public List<String> names() {
    return rows.values().stream().flatMap(List::stream).map(Named::name).toList();
  }

  public Set<String> quantities() {
    return quantities.keySet();
  }

  /** The names of the columns that were not used. */
  public List<String> ignored() {
    return ignored;
  }

  @Override
  public boolean holdsNumbers() {
    return false;
  }

  @Override
  public void start(Heading heading) {
    Header header = new Header(heading, List.of(), Set.of());
    List<String> names = header.names();
    nameColumn =
        columns(names, name -> by.filter(name::equalsIgnoreCase).isPresent())
            .findFirst()
            .orElse(
                columns(
                        names,
                        name -> !name.isEmpty() && NAME_COLUMN.matcher(plain(name)).matches())
                    .findFirst()
                    .orElse(0));
    Set<Integer> used = new HashSet<>(Set.of(nameColumn));
    for (String quantity : unitOf.keySet()) {
      Predicate<String> means = name -> plain(name).equals(plain(quantity));
      Optional<NumberColumn> value = only(header, quantity, means);
      if (value.isPresent()) {
        Optional<NumberColumn> error =
            only(
                header,
                quantity,
                name ->
                    !means.test(name) && Spelling.subjectsOfError(name).stream().anyMatch(means));
        quantities.put(quantity, new Columns(value.get(), error));
        Stream.concat(value.stream(), error.stream()).forEach(column -> used.add(column.index()));
      }
    }
    if (quantities.isEmpty()
        || quantities.values().stream().anyMatch(one -> one.value.index() == nameColumn)) {
      throw new InputException(
          "it needs a header with the cluster's name and then parameters, such as name,feh,e_feh."
              + " It has %s.",
          String.join(", ", names));
    }
    IntStream.range(0, names.size())
        .filter(column -> !used.contains(column) && !names.get(column).isEmpty())
        .forEach(column -> ignored.add(names.get(column)));
  }

  @Override
  public void accept(Row row) {
    if (!row.isComplete()) {
      throw new InputException(
          "%s has too few fields. Leave a cell empty, or write NaN, where nothing is known.",
          row.place());
    }
    SortedMap<String, Measured> values = new TreeMap<>();
    quantities.forEach(
        (quantity, columns) -> {
          if (!Cells.isMissing(columns.value.text(row))) {
            values.put(quantity, measured(row, quantity, columns));
          }
        });
    String name = row.cell(nameColumn);
    rows.computeIfAbsent(ClusterNames.key(name), first -> new ArrayList<>())
        .add(new Named(name, values));
  }

  private static Measured measured(Row row, String quantity, Columns columns) {
    String[] parts = PLUS_OR_MINUS.split(columns.value.text(row), 2);
    Measured measured =
        parts.length == 2
            ? new Measured(Cells.number(parts[0]), Cells.number(parts[1]))
            : new Measured(
                columns.value.read(row),
                columns.error.map(error -> error.read(row)).orElse(Double.NaN));
    if (!Double.isFinite(measured.mean + measured.sigma) || measured.sigma < 0) {
      throw new InputException(
          "%s: %s needs a number and its error. Write MEAN+-SIGMA, or give the error in a column"
              + " e_%s; an error of 0 fixes the value.",
          row.place(), columns.value.label(), quantity);
    }
    return measured;
  }

  private Optional<NumberColumn> only(Header header, String quantity, Predicate<String> test) {
    int[] found = columns(header.names(), test).toArray();
    if (found.length > 1) {
      throw new InputException(
          "%s and %s both give %s. Keep one.",
          header.label(found[0]), header.label(found[1]), quantity);
    }
    for (int column : found) {
      String unit = plain(header.units().get(column));
      if (!List.of("", "dex", "sun", plain(unitOf.getOrDefault(quantity, ""))).contains(unit)) {
        throw new InputException(
            "%s is in %s, but %s is taken in %s. Convert it.",
            header.label(column), header.units().get(column), quantity, unitOf.get(quantity));
      }
    }
    return IntStream.of(found).mapToObj(column -> new NumberColumn(header, column)).findFirst();
  }

  private static IntStream columns(List<String> names, Predicate<String> test) {
    return IntStream.range(0, names.size()).filter(column -> test.test(names.get(column)));
  }

  /** The same for [Fe/H] and feh, or E(B-V) and ebv. */
  private static String plain(String name) {
    return Spelling.letters(name).toLowerCase(Locale.ROOT);
  }
}
