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

  /** How a spreadsheet's closing row begins, which is no star. */
  private static final Pattern SUMMARY = Pattern.compile("(?i)(total|sum|mean|average|median):?");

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

  private TextTable(Layout layout, RowSink sink) {
    this.layout = layout;
    this.fixedWidth = new FixedWidth(layout.fullRows());
    this.sink = sink;
  }

  static void read(TextLines text, Predicate<String> isKnownName, RowSink sink) throws IOException {
    List<Line> sample = sample(text);
    Layout layout =
        sink.holdsNumbers() ? LayoutFinder.find(sample, isKnownName) : Layout.plain(sample);
    sink.start(new Heading(layout.delimiter().format, layout.names(), layout.units()));
    TextTable table = new TextTable(layout, sink);
    sample.stream().filter(line -> line.number() < layout.firstDataLine()).forEach(table::heed);
    sample.stream().filter(line -> line.number() >= layout.firstDataLine()).forEach(table::accept);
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
    if (line.isComment() || line.isFiller()) {
      heed(line);
      return;
    }
    Fields fields = layout.delimiter().split(line.text());
    if (SUMMARY.matcher(fields.get(0)).matches()) {
      return;
    }
    int width = layout.names().size();
    if (fields.count() >= width && sink.holdsNumbers() && isHeading(fields)) {
      if (IntStream.range(0, width).allMatch(i -> fields.get(i).equals(layout.names().get(i)))) {
        return;
      }
      throw secondTable(line);
    }
    if (fields.count() > width && fields.filledCount() > width) {
      throw new InputException(
          "line %d has %d fields, but the table has %d columns. Put quotes around a value that"
              + " holds the separator, or start the line with # to leave it out.",
          line.number(), fields.filledCount(), width);
    }
    Optional<Fields> full = fields.count() >= width ? Optional.of(fields) : Optional.empty();
    if (layout.delimiter() == Delimiter.BLANKS) {
      full.ifPresent(fixedWidth::follow);
      full = full.or(() -> fixedWidth.complete(fields));
    }
    sink.accept(new TextRow(full.orElse(fields), line.number(), full.isPresent()));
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
