package org.coeval.catalogue.column;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.coeval.catalogue.table.Cells;
import org.coeval.catalogue.table.Heading;
import org.coeval.input.InputException;

/**
 * A table's columns, and the ways in which a user may point at one. Columns count from 0.
 *
 * @param names as they are recognised, which is without the mark that a join has added
 * @param sample the cells of its first rows
 * @param reserved the columns that hold something else, whatever their names suggest
 */
public record Header(
    Heading heading, List<String> names, List<List<String>> sample, Set<Integer> reserved) {
  private static final int NAMES_LISTED = 30;

  /** DOLPHOT writes 11 columns for a star, and 13 for each of two filters or more. */
  private static final int LEAST_OF_DOLPHOT = 37;

  public Header(Heading heading, List<List<String>> sample) {
    this(heading, heading.names(), sample, Set.of());
  }

  /** The names as the table has them. */
  public List<String> written() {
    return heading.names();
  }

  Header recognising(List<String> others) {
    return new Header(heading, List.copyOf(others), sample, reserved);
  }

  public List<String> units() {
    return heading.units();
  }

  /** How many mag a column's unit is, whether declared or in its name; one if it has none. */
  public double inMag(int column) {
    return Stream.of(units().get(column), Spelling.unit(names().get(column)))
        .flatMapToDouble(unit -> Units.inMag(unit).stream())
        .findFirst()
        .orElse(1);
  }

  /**
   * A column's numbers in the sample, without placeholders such as 99.999, and those that have had
   * a zero point added.
   */
  double[] numbers(int column) {
    return sample.stream()
        .map(row -> row.get(column))
        .filter(cell -> !cell.matches("-?9+[.,]?9*0*"))
        .mapToDouble(Cells::number)
        .filter(value -> Double.isFinite(value) && Math.abs(Math.abs(value) - 100) > 10)
        .toArray();
  }

  /** NaN where there is no number. */
  double median(int column) {
    return StatUtils.percentile(numbers(column), 50);
  }

  boolean has(String regex) {
    return !where(Pattern.compile(regex).asMatchPredicate()).isEmpty();
  }

  /** The same, with a column that is never recognised as a star's. */
  public Header reserving(int column) {
    return new Header(heading, names, sample, Set.of(column));
  }

  /** The column that {@code reference}, a name or a position from 1, means in {@code option}. */
  public int find(String reference, String option) {
    String wanted = Cells.withPlainDashes(reference.strip());
    if (wanted.matches("\\d{1,9}")) {
      int position = Integer.parseInt(wanted);
      if (position < 1 || position > names().size()) {
        throw new InputException(
            "%s: there is no column %d. Positions run from 1 to %d.",
            option, position, names().size());
      }
      return position - 1;
    }
    String qualified = "." + wanted.toLowerCase(Locale.ROOT);
    List<Predicate<String>> tests =
        List.of(
            wanted::equals,
            wanted::equalsIgnoreCase,
            name -> name.toLowerCase(Locale.ROOT).endsWith(qualified));
    for (Predicate<String> test : tests) {
      List<Integer> found = among(written(), name -> test.test(Cells.withPlainDashes(name)));
      if (found.size() > 1) {
        throw new InputException(
            "%s could mean %s. Give the position instead of the name.", option, labels(found));
      }
      if (found.size() == 1) {
        return found.get(0);
      }
    }
    throw new InputException("%s: there is no column '%s'. %s", option, reference, describe());
  }

  /** A column as messages name it, such as {@code Vmag (column 6)}. */
  public String label(int column) {
    String position = "column " + (column + 1);
    return written().get(column).isEmpty()
        ? position
        : written().get(column) + " (" + position + ")";
  }

  String labels(List<Integer> columns) {
    return columns.stream().map(this::label).collect(joining(" or "));
  }

  /** Of the columns that may be recognised. */
  List<Integer> where(Predicate<String> test) {
    return among(names, test).stream().filter(column -> !reserved.contains(column)).toList();
  }

  private static List<Integer> among(List<String> names, Predicate<String> test) {
    return IntStream.range(0, names.size()).filter(i -> test.test(names.get(i))).boxed().toList();
  }

  /** A lone sigma may be a density or a dispersion; one after each of several columns is not. */
  Optional<Integer> bareErrorAfter(int column) {
    List<Integer> bare = where(Spelling::isBareError);
    return Optional.of(column + 1)
        .filter(bare::contains)
        .filter(next -> bare.size() > 1 || !names().get(next).matches("(?i)sig(ma)?|rms"));
  }

  /** A sentence that says which columns there are. */
  String describe() {
    List<String> named = written().stream().filter(name -> !name.isEmpty()).toList();
    if (named.isEmpty()) {
      return "It has "
          + names().size()
          + " columns and no header line with as many names."
          + (names().size() < LEAST_OF_DOLPHOT
              ? ""
              : " If DOLPHOT wrote it, it needs its .columns file beside it, outside any archive.");
    }
    String more =
        named.size() > NAMES_LISTED ? " and " + (named.size() - NAMES_LISTED) + " more" : "";
    return named.stream().limit(NAMES_LISTED).collect(joining(", ", "It has ", more + "."));
  }
}
