package org.coeval.catalogue.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.coeval.input.InputException;
import org.coeval.input.TextLines;
import org.jspecify.annotations.Nullable;

/** Reads delimited and fixed-width text, whose layout it takes from the opening lines. */
final class TextTable {
  private static final int SAMPLE_ROWS = 1000;
  private static final int SAMPLE_LINES = 50_000;
  private static final int SAMPLE_CHARACTERS = 2 << 20;
  private static final int MAX_LINES_IN_A_FIELD = 100;

  /** How a spreadsheet's closing row begins. */
  private static final Pattern SUMMARY = Pattern.compile("(?i)(total|sum|mean|average|median):?");

  private static final Pattern NUMBERED_NAME = Pattern.compile("#\\d+");

  private record TextRow(Fields fields, long line, boolean isComplete) implements Row {
    @Override
    public String cell(int column) {
      return fields.get(column);
    }

    @Override
    public String place() {
      return "line " + line;
    }
  }

  private final Layout layout;
  private final FixedWidth fixedWidth;
  private final RowSink sink;

  /** Where no first cell is a number, #12 cannot be a row 12 that was commented out. */
  private final boolean numberedNamesAreRows;

  private TextTable(Layout layout, RowSink sink) {
    this.layout = layout;
    this.fixedWidth = new FixedWidth(layout.fullRows());
    this.sink = sink;
    numberedNamesAreRows =
        sink.holdsNumbers()
            && layout.fullRows().stream().noneMatch(row -> Cells.isNumber(row.get(0)));
  }

  static void read(TextLines text, Predicate<String> isKnownName, RowSink sink) throws IOException {
    List<Line> sample = sample(text);
    Layout layout =
        sink.holdsNumbers()
            ? LayoutFinder.find(sample, isKnownName)
            : HeaderFinder.find(sample, isKnownName);
    sink.start(new Heading(layout.delimiter().format, layout.names(), layout.units()));
    TextTable table = new TextTable(layout, sink);
    for (Line line : sample) {
      if (line.number() >= layout.firstDataLine()) {
        table.accept(line);
      } else {
        table.heed(line);
        if (line.isComment() && line.number() > layout.headerLine()) {
          table.offerComment(line);
        }
      }
    }
    for (Line line = next(text); line != null; line = next(text)) {
      table.accept(line);
    }
  }

  private static List<Line> sample(TextLines text) throws IOException {
    List<Line> sample = new ArrayList<>();
    int rows = 0;
    long characters = 0;
    while (rows < SAMPLE_ROWS && sample.size() < SAMPLE_LINES && characters < SAMPLE_CHARACTERS) {
      Line line = next(text);
      if (line == null) {
        break;
      }
      sample.add(line);
      characters += line.text().length();
      rows += line.isComment() || line.isFiller() ? 0 : 1;
    }
    return sample;
  }

  /** The next line, joined with those that a quoted field runs on into. */
  private static @Nullable Line next(TextLines text) throws IOException {
    String first = text.next();
    if (first == null) {
      return null;
    }
    Line line = new Line(text.number(), first);
    while (Delimiter.endsInsideQuotes(line.text()) && !line.isComment()) {
      String more = text.next();
      if (more == null || text.number() - line.number() > MAX_LINES_IN_A_FIELD) {
        throw new InputException(
            "line %d opens a quote that is not closed. Close or remove it.", line.number());
      }
      line = new Line(line.number(), line.text() + "\n" + more);
    }
    return line;
  }

  private void accept(Line line) {
    if (line.text().startsWith("#Table\t") || line.text().startsWith("#RESOURCE=")) {
      throw secondTable(line);
    }
    if (line.isComment()) {
      heed(line);
      offerComment(line);
      return;
    }
    if (line.isFiller()) {
      return;
    }
    Fields fields = layout.delimiter().split(line.text());
    if (SUMMARY.matcher(fields.get(0)).matches()) {
      sink.accept(new MarkedRow(row(fields, line), MarkedRow.Kind.SUMMARY));
      return;
    }
    int width = layout.names().size();
    if (fields.count() >= width && isHeading(fields)) {
      if (IntStream.range(0, width).allMatch(i -> fields.get(i).equals(layout.names().get(i)))) {
        return;
      }
      if (sink.holdsNumbers()) {
        throw secondTable(line);
      }
    }
    if (isTooWide(fields) && sink.holdsNumbers()) {
      throw new InputException(
          "line %d has %d fields, but the table has %d columns. Put quotes around a value that"
              + " holds the separator, or start the line with # to leave it out.",
          line.number(), fields.filledCount(), width);
    }
    if (layout.delimiter() == Delimiter.BLANKS && fields.count() == width) {
      fixedWidth.follow(fields);
    }
    sink.accept(row(fields, line));
  }

  private boolean isTooWide(Fields fields) {
    return fields.count() > layout.names().size() && fields.filledCount() > layout.names().size();
  }

  private TextRow row(Fields fields, Line line) {
    Optional<Fields> full = Optional.empty();
    if (fields.count() >= layout.names().size()) {
      full = isTooWide(fields) ? full : Optional.of(fields);
    } else if (layout.delimiter() == Delimiter.BLANKS) {
      full = fixedWidth.complete(fields);
    }
    return new TextRow(full.orElse(fields), line.number(), full.isPresent());
  }

  /** Hands over a comment that has the fields of a row. */
  private void offerComment(Line line) {
    Fields fields = layout.delimiter().split(line.text());
    if (layout.delimiter() == Delimiter.BLANKS
        && new Line(0, fields.get(0)).withoutCommentMark().isEmpty()) {
      fields = withMarkInFirstField(fields);
    }
    TextRow row = row(fields, line);
    if (row.isComplete && holdsMeasurements(row.fields)) {
      sink.accept(
          numberedNamesAreRows && NUMBERED_NAME.matcher(row.cell(0)).matches()
              ? row
              : new MarkedRow(row, MarkedRow.Kind.COMMENT));
    }
  }

  /** Between blanks, a mark that stands alone is no field. */
  private static Fields withMarkInFirstField(Fields fields) {
    Fields joined = new Fields(fields.line());
    for (int i = 1; i < fields.count(); i++) {
      joined.add(fields.start(i == 1 ? 0 : i), fields.end(i));
    }
    return joined;
  }

  /** False of a remark with as many words as a row, and of a line that numbers the columns. */
  private boolean holdsMeasurements(Fields fields) {
    List<String> cells = fields.all().stream().limit(layout.names().size()).skip(1).toList();
    long numbers = cells.stream().filter(Cells::beginsWithNumber).count();
    long words = cells.stream().filter(cell -> !Cells.isMissing(cell)).count() - numbers;
    boolean countsUp =
        IntStream.range(0, cells.size())
            .allMatch(i -> cells.get(i).equals(Integer.toString(i + 2)));
    // A delimited remark seldom has a row's width, so there a few numbers are enough.
    boolean isEnough =
        layout.delimiter() != Delimiter.BLANKS
            && (numbers > 1
                || !sink.holdsNumbers()
                || Cells.isNumber(new Line(0, fields.get(0)).withoutCommentMark().strip()));
    return !countsUp && numbers > (isEnough ? 0 : words);
  }

  /** VizieR says in a comment that it has cut a table. */
  private void heed(Line comment) {
    if (comment.text().startsWith("#INFO") && comment.text().contains(QueryStatus.VIZIER_CUT)) {
      sink.warn(QueryStatus.TRUNCATED);
    }
  }

  /** Whether there is a word under every name, as where two files were joined. */
  private boolean isHeading(Fields fields) {
    List<String> names = layout.names();
    return IntStream.range(0, names.size())
        .allMatch(
            i -> Cells.isText(fields.get(i)) || (i == 0 && fields.get(i).equals(names.get(i))));
  }

  private static InputException secondTable(Line line) {
    return new InputException(
        "line %d starts a second table. Keep one table in each file.", line.number());
  }
}
