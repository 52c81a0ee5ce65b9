package org.coeval.catalogue.table;

import static java.util.Comparator.comparingInt;
import static java.util.Comparator.comparingLong;
import static java.util.Comparator.reverseOrder;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coeval.input.InputException;

/**
 * Finds the layout of a text table whose rows may hold one number or none, and so cannot be told
 * from its titles. The header is the line, commented or not, whose known names have the most rows
 * of numbers below them.
 */
final class HeaderFinder {
  /** So many lines are tried under each delimiter: those with the most known names. */
  private static final int MOST_CANDIDATES = 50;

  private static final Pattern UNIT =
      Pattern.compile("(?i)\\[.*]|\\(.*\\)|dex|sun|m?mag|[kM]?pc|[kMG]?yrs?|log\\W?yr\\W?|%");

  /** A line as one delimiter splits it. */
  private record Split(Line line, Fields fields) {}

  /**
   * A line taken as the header.
   *
   * @param known the columns that have a known name
   * @param below all the uncommented lines that follow
   */
  private record Candidate(
      Delimiter delimiter, Split header, List<Integer> known, List<Split> below) {
    Stream<Fields> fullRows() {
      return below.stream()
          .map(Split::fields)
          .filter(
              row ->
                  row.filledCount() <= header.fields.count()
                      && row.count() >= header.fields.filledCount());
    }

    long measuredRows() {
      return below.stream()
          .filter(row -> row.fields.filledCount() <= header.fields.count())
          .filter(row -> cellsOf(row).anyMatch(Cells::beginsWithNumber))
          .count();
    }

    Stream<String> cellsOf(Split row) {
      return known.stream().map(row.fields::get);
    }

    boolean isUnits(Split row) {
      List<String> given = cellsOf(row).filter(cell -> !Cells.isMissing(cell)).toList();
      return !given.isEmpty() && given.stream().allMatch(UNIT.asMatchPredicate());
    }

    Layout layout() {
      List<String> names = header.fields.all().subList(0, header.fields.filledCount());
      Optional<Split> units = below.stream().limit(1).filter(this::isUnits).findFirst();
      return new Layout(
          delimiter,
          names,
          // Between blanks, a line that leaves out some units does not show whose the others are.
          units
              .filter(row -> delimiter != Delimiter.BLANKS || row.fields.count() == names.size())
              .map(row -> IntStream.range(0, names.size()).mapToObj(row.fields::get).toList())
              .orElse(Collections.nCopies(names.size(), "")),
          header.line.number(),
          units.orElse(header).line.number() + 1,
          fullRows().skip(units.isPresent() ? 1 : 0).toList());
    }
  }

  private HeaderFinder() {}

  /** Without any known name, the header is the first uncommented line. */
  static Layout find(List<Line> sample, Predicate<String> isKnownName) {
    List<Line> lines = sample.stream().filter(line -> !line.isFiller()).toList();
    return Stream.of(Delimiter.values())
        .flatMap(delimiter -> candidates(lines, delimiter, isKnownName))
        .max(
            comparingLong(Candidate::measuredRows)
                .thenComparingLong(one -> one.fullRows().count())
                .thenComparingInt(one -> one.known.size())
                .thenComparingLong(one -> one.header.line.number())
                .thenComparing(Candidate::delimiter, reverseOrder()))
        .orElseGet(() -> firstUncommented(lines))
        .layout();
  }

  private static Stream<Candidate> candidates(
      List<Line> lines, Delimiter delimiter, Predicate<String> isKnownName) {
    List<Split> splits =
        lines.stream()
            .map(line -> new Split(line, delimiter.split(line.withoutCommentMark())))
            .toList();
    List<Split> rows = splits.stream().filter(split -> !split.line.isComment()).toList();
    return splits.stream()
        .filter(split -> split.fields.count() > 1)
        .map(
            split ->
                new Candidate(
                    delimiter,
                    split,
                    IntStream.range(0, split.fields.count())
                        .filter(column -> isKnownName.test(split.fields.get(column)))
                        .boxed()
                        .toList(),
                    List.of()))
        .filter(one -> !one.known.isEmpty())
        .sorted(comparingInt(one -> -one.known.size()))
        .limit(MOST_CANDIDATES)
        .map(
            one ->
                new Candidate(
                    delimiter,
                    one.header,
                    one.known,
                    rows.stream()
                        .filter(row -> row.line.number() > one.header.line.number())
                        .toList()));
  }

  private static Candidate firstUncommented(List<Line> lines) {
    Line first =
        lines.stream()
            .filter(line -> !line.isComment())
            .findFirst()
            .orElseThrow(() -> new InputException("it has no rows."));
    Delimiter delimiter =
        Stream.of(Delimiter.values())
            .filter(one -> one.split(first.text()).count() > 1)
            .findFirst()
            .orElse(Delimiter.COMMA);
    return new Candidate(
        delimiter, new Split(first, delimiter.split(first.text())), List.of(), List.of());
  }
}
