package org.coeval.catalogue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coeval.catalogue.column.Header;
import org.coeval.catalogue.column.Spelling;
import org.coeval.catalogue.table.Cells;
import org.coeval.catalogue.table.Heading;
import org.coeval.catalogue.table.MarkedRow;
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

  /** Only a value in this unit can run to thousands. */
  private static final String PARSECS = "pc";

  private final Map<String, String> unitOf;
  private final Optional<String> by;
  private final SortedMap<String, Columns> quantities = new TreeMap<>();
  private final List<String> ignored = new ArrayList<>();
  private final List<Written> rows = new ArrayList<>();
  private final WrittenNumbers numbers = new WrittenNumbers();
  private int nameColumn;

  /** A sigma of zero is an exact value. */
  public record Measured(double mean, double sigma) {}

  /**
   * One row.
   *
   * @param isMarked whether it may be no row, but commented out or a summary
   * @param values by quantity; none if it has a fault
   * @param fault why it cannot be read, opening with its place; empty if it can
   */
  public record Named(
      String name,
      String place,
      boolean isMarked,
      SortedMap<String, Measured> values,
      String fault) {}

  private record Columns(NumberColumn value, Optional<NumberColumn> error, boolean mayBeLarge) {}

  private record Texts(Columns columns, String mean, String sigma) {}

  /** A row that waits for the end of the table, which settles what its commas mean. */
  private record Written(
      String name,
      String place,
      boolean isMarked,
      boolean isComplete,
      SortedMap<String, Texts> values) {}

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
    TableFile.read(file, options, table::isKnownName, table);
    return table;
  }

  /** In the table's order. */
  public List<Named> rows() {
    return rows.stream().map(this::named).toList();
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
    Header header = new Header(heading, List.of());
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
      Optional<NumberColumn> value = only(header, quantity, name -> means(name, quantity));
      if (value.isPresent()) {
        Optional<NumberColumn> error = only(header, quantity, name -> meansError(name, quantity));
        quantities.put(quantity, new Columns(value.get(), error, unit(quantity).equals(PARSECS)));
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
    boolean isMarked = row instanceof MarkedRow;
    SortedMap<String, Texts> values = new TreeMap<>();
    quantities.forEach(
        (quantity, columns) -> {
          if (row.isComplete() && !Cells.isMissing(columns.value.text(row))) {
            Texts texts = texts(row, columns);
            values.put(quantity, texts);
            if (!isMarked) {
              numbers.see(texts.mean, columns.mayBeLarge);
              numbers.see(texts.sigma, columns.mayBeLarge);
            }
          }
        });
    rows.add(new Written(row.cell(nameColumn), row.place(), isMarked, row.isComplete(), values));
  }

  private static Texts texts(Row row, Columns columns) {
    String[] parts = PLUS_OR_MINUS.split(columns.value.text(row), 2);
    return new Texts(
        columns,
        parts[0],
        parts.length == 2 ? parts[1] : columns.error.map(error -> error.text(row)).orElse(""));
  }

  private Named named(Written row) {
    SortedMap<String, Measured> values = new TreeMap<>();
    String fault =
        row.isComplete
            ? ""
            : row.place
                + " does not have one field for each column. Leave a cell empty, or write NaN,"
                + " where nothing is known, and put quotes around one that holds the separator.";
    for (Map.Entry<String, Texts> cell : row.values.entrySet()) {
      try {
        values.put(cell.getKey(), measured(cell.getKey(), cell.getValue()));
      } catch (InputException e) {
        fault = row.place + ", " + cell.getValue().columns.value.label() + ": " + e.getMessage();
        values.clear();
        break;
      }
    }
    return new Named(row.name, row.place, row.isMarked, values, fault);
  }

  private Measured measured(String quantity, Texts texts) {
    Measured measured =
        new Measured(
            numbers.read(texts.mean, texts.columns.mayBeLarge),
            numbers.read(texts.sigma, texts.columns.mayBeLarge));
    if (!Double.isFinite(measured.mean + measured.sigma) || measured.sigma < 0) {
      throw new InputException(
          "it needs a number and its error, and has '%s' and '%s'. Write MEAN+-SIGMA, or give the"
              + " error in a column e_%s; an error of 0 fixes the value.",
          texts.mean, texts.sigma, quantity);
    }
    return measured;
  }

  private boolean isKnownName(String name) {
    String plain = plain(name);
    return unitOf.keySet().stream()
        .filter(quantity -> plain.contains(plain(quantity)))
        .anyMatch(quantity -> means(name, quantity) || meansError(name, quantity));
  }

  /** The name may end in the unit, as {@code distance (pc)} does. */
  private boolean means(String name, String quantity) {
    return List.of(plain(quantity), plain(quantity) + unit(quantity)).contains(plain(name));
  }

  private boolean meansError(String name, String quantity) {
    return !means(name, quantity)
        && Spelling.subjectsOfError(name).stream().anyMatch(subject -> means(subject, quantity));
  }

  private String unit(String quantity) {
    return plain(unitOf.getOrDefault(quantity, ""));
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
      if (!List.of("", "dex", "sun", unit(quantity)).contains(unit)) {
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
