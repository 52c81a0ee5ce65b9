package org.coeval.catalogue.table;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.coeval.input.InputException;

/**
 * Finds the delimiter, the header and the first data row from the opening lines of a text table.
 *
 * <p>The rows are the lines with at least two numbers. The header is a line above them, commented
 * or not, with a name for each of their fields. Titles, units and rules may stand around it.
 */
final class LayoutFinder {
  private static final String NO_UNIT = "[-=]*|double|float|real|int|long|char|string";
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)\\[.*]|\\(.*\\)|m?mags?|pix(els?)?|px|deg(rees?)?|[mu\u00b5\u03bc]as(/yr)?|arc(sec|min)|[hd]:m:s|km/s|%|"
              + NO_UNIT);

  /** A line as one delimiter splits it. */
  private record Split(Line line, Fields fields, List<String> cells, long numbers, long texts) {
    static Split of(Line line, Delimiter delimiter) {
      Fields fields = delimiter.split(line.withoutCommentMark());
      List<String> cells = fields.all();
      long numbers = cells.stream().filter(Cells::isNumber).count();
      return new Split(line, fields, cells, numbers, cells.stream().filter(Cells::isText).count());
    }

    boolean isNumeric() {
      return !line.isComment() && numbers >= 2;
    }

    boolean hasTextAboveNumberOf(Split row) {
      return IntStream.range(0, cells.size())
          .anyMatch(i -> Cells.isText(cells.get(i)) && Cells.isNumber(row.fields.get(i)));
    }

    boolean isUnits() {
      return cells.stream().allMatch(cell -> UNIT.matcher(cell).matches());
    }

    /** Whether it has any unit, though others in it may be unusual. */
    boolean hasUnit() {
      return numbers == 0
          && cells.stream()
              .anyMatch(
                  cell ->
                      UNIT.matcher(cell).matches()
                          && !cell.matches("(?i)" + NO_UNIT + "|\\(\\d+\\)"));
    }
  }

  private final Delimiter delimiter;
  private final Predicate<String> isKnownName;
  private final List<Split> lines;
  private final List<Split> rows;

  private LayoutFinder(List<Line> sample, Delimiter delimiter, Predicate<String> isKnownName) {
    this.delimiter = delimiter;
    this.isKnownName = isKnownName;
    this.lines =
        sample.stream()
            .filter(line -> !line.isFiller())
            .map(line -> Split.of(line, delimiter))
            .toList();
    this.rows = lines.stream().filter(Split::isNumeric).toList();
  }

  /**
   * The layout that explains the most rows, and of those one with a header.
   *
   * @param isKnownName tells a header from a title that happens to have as many words
   */
  static Layout find(List<Line> sample, Predicate<String> isKnownName) {
    List<LayoutFinder> finders =
        Arrays.stream(Delimiter.values())
            .map(delimiter -> new LayoutFinder(sample, delimiter, isKnownName))
            .toList();
    int mostRows = finders.stream().mapToInt(finder -> finder.rows.size()).max().orElseThrow();
    if (mostRows == 0) {
      // Every row may open with a name such as #12.
      List<Line> named =
          sample.stream()
              .map(line -> isMostlyNumbers(line) ? line.withMarkAsLetters() : line)
              .toList();
      if (!named.equals(sample)) {
        return find(named, isKnownName);
      }
      throw new InputException(
          "it has no rows of numbers. A catalogue needs a row for each star, with at least two"
              + " magnitudes or a magnitude and a colour.");
    }
    List<Layout> layouts =
        finders.stream()
            .filter(finder -> 2 * finder.rows.size() > mostRows)
            .map(LayoutFinder::layout)
            .toList();
    return layouts.stream().filter(Layout::hasHeader).findFirst().orElse(layouts.get(0));
  }

  private static boolean isMostlyNumbers(Line line) {
    return Arrays.stream(Delimiter.values())
        .map(delimiter -> Split.of(line, delimiter))
        .anyMatch(split -> split.numbers >= Math.max(2, split.texts));
  }

  private Layout layout() {
    int usualWidth = usualWidth();
    List<Split> usual = rows.stream().filter(row -> row.cells.size() == usualWidth).toList();
    long mostTexts =
        usual.stream().skip(usual.size() / 2).mapToLong(Split::texts).max().orElseThrow();
    Split firstSure =
        usual.stream().filter(row -> row.texts <= mostTexts).findFirst().orElseThrow();
    List<Split> above = lines.subList(0, lines.indexOf(firstSure));
    Optional<Split> header = header(above, usualWidth);
    int width =
        header
            .map(
                line ->
                    Math.max(line.fields.filledCount(), Math.min(usualWidth, line.cells.size())))
            .orElse(delimiter == Delimiter.BLANKS ? widestBelow(firstSure) : usualWidth);
    long firstData =
        above.stream()
            .skip(header.map(line -> above.indexOf(line) + 1).orElse(0))
            .filter(line -> !line.line.isComment() && !line.isUnits())
            .filter(
                line ->
                    header.isPresent()
                        ? line.numbers > 0 || !line.hasTextAboveNumberOf(firstSure)
                        : line.numbers > 0 && line.texts <= mostTexts)
            .findFirst()
            .orElse(firstSure)
            .line
            .number();
    List<String> names =
        header.map(line -> line.cells.subList(0, width)).orElse(Collections.nCopies(width, ""));
    List<Fields> fullRows =
        rows.stream()
            .filter(row -> row.line.number() >= firstData && row.cells.size() == width)
            .map(Split::fields)
            .toList();
    long headerLine = header.map(line -> line.line.number()).orElse(0L);
    return new Layout(
        delimiter, names, units(header, firstData, width), headerLine, firstData, fullRows);
  }

  /** Between blanks, a line that leaves out some units does not show whose the others are. */
  private List<String> units(Optional<Split> header, long firstData, int width) {
    long headerLine = header.map(names -> names.line.number()).orElse(firstData);
    return lines.stream()
        .filter(line -> line.line.number() > headerLine && line.line.number() < firstData)
        .filter(
            line -> line.cells.size() == width || (delimiter != Delimiter.BLANKS && line.isUnits()))
        .filter(Split::hasUnit)
        .findFirst()
        .map(line -> IntStream.range(0, width).mapToObj(line.fields::get).toList())
        .orElse(Collections.nCopies(width, ""));
  }

  /** The commonest number of fields, and the larger of two that tie. */
  private int usualWidth() {
    Map<Integer, Long> counts =
        rows.stream().collect(groupingBy(row -> row.cells.size(), TreeMap::new, counting()));
    return Collections.max(
            counts.entrySet(),
            Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
        .getKey();
  }

  private int widestBelow(Split first) {
    return rows.stream()
        .skip(rows.indexOf(first))
        .mapToInt(row -> row.cells.size())
        .max()
        .orElseThrow();
  }

  private Optional<Split> header(List<Split> above, int usualWidth) {
    int lastComment =
        IntStream.range(0, above.size())
            .filter(i -> above.get(i).line.isComment())
            .max()
            .orElse(-1);
    return bestHeader(above.subList(lastComment + 1, above.size()), usualWidth)
        .or(() -> bestHeader(above, usualWidth));
  }

  private Optional<Split> bestHeader(List<Split> candidates, int usualWidth) {
    return candidates.stream()
        .filter(line -> line.texts >= 2 && line.texts > line.numbers && !line.isUnits())
        .filter(line -> namesEveryField(line, usualWidth))
        .max(
            comparing((Split line) -> line.cells.stream().filter(isKnownName).count())
                .thenComparing(line -> line.line.number()));
  }

  private boolean namesEveryField(Split header, int usualWidth) {
    int width = header.cells.size();
    if (delimiter == Delimiter.BLANKS) {
      return width >= usualWidth && rows.stream().anyMatch(row -> row.cells.size() == width);
    }
    // Either the header or the rows may end in a spare delimiter.
    return rows.stream()
        .filter(row -> row.cells.size() >= usualWidth && row.line.number() > header.line.number())
        .anyMatch(
            row ->
                row.fields.filledCount() <= width
                    && header.fields.filledCount() <= row.cells.size());
  }
}
