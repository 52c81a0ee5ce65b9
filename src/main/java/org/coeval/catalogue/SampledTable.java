package org.coeval.catalogue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.coeval.catalogue.column.Header;
import org.coeval.catalogue.table.Heading;
import org.coeval.catalogue.table.MarkedRow;
import org.coeval.catalogue.table.Row;
import org.coeval.catalogue.table.RowSink;
import org.coeval.input.InputException;
import org.coeval.input.Warning;
import org.jspecify.annotations.Nullable;

/** Holds back a table's first rows, so that its columns can be judged by their values too. */
final class SampledTable implements RowSink {
  /** Enough for a median, and for a column of velocities to show itself. */
  private static final int SAMPLE_ROWS = 200;

  private static final int SAMPLE_CHARACTERS = 4 << 20;

  private final Reader reader;
  private final List<Row> sample = new ArrayList<>();
  private final SkippedLines skipped = new SkippedLines();
  private final Set<Warning> warnings = new LinkedHashSet<>();
  private @Nullable Heading heading;
  private @Nullable Consumer<Row> rows;
  private int[] masks = new int[0];
  private long characters;
  private int plainRows;

  /** Whether the skipped lines are more than the summaries that close the table. */
  private boolean skipsStars;

  private boolean afterSummary;

  /** Takes a table once its columns can be judged. */
  @FunctionalInterface
  interface Reader {
    /** Returns what is to take each row. */
    Consumer<Row> begin(String format, Header header);

    /** Whether it judges each {@link MarkedRow} itself. Otherwise they are skipped. */
    default boolean takesMarkedRows() {
      return false;
    }
  }

  private record Kept(List<String> cells, String place, boolean isComplete) implements Row {
    @Override
    public String cell(int column) {
      return cells.get(column);
    }
  }

  private SampledTable(Reader reader) {
    this.reader = reader;
  }

  /** Hands over all of a file, and returns what it has to say of itself. */
  static List<Warning> read(Path file, CatalogueOptions options, Reader reader) {
    SampledTable table = new SampledTable(reader);
    TableFile.read(file, options, table);
    try {
      table.release();
    } catch (InputException e) {
      throw TableFile.mistakeIn(file, e);
    }
    if (table.skipsStars) {
      table
          .skipped
          .describe()
          .ifPresent(text -> table.warn(new Warning("rows-skipped", text, true)));
    }
    return List.copyOf(table.warnings);
  }

  @Override
  public void start(Heading known) {
    heading = known;
    masks =
        known.names().stream().mapToInt(name -> known.names().indexOf(name + ".mask")).toArray();
  }

  @Override
  public void warn(Warning warning) {
    warnings.add(warning);
  }

  @Override
  public void accept(Row raw) {
    Row row = masked(raw);
    if (rows != null) {
      handOver(markedAs(raw, row));
      return;
    }
    List<String> cells = cells(row);
    sample.add(markedAs(raw, new Kept(cells, row.place(), row.isComplete())));
    characters += cells.stream().mapToInt(String::length).sum();
    plainRows += raw instanceof MarkedRow ? 0 : 1;
    if (plainRows == SAMPLE_ROWS || characters > SAMPLE_CHARACTERS) {
      release();
    }
  }

  private void release() {
    if (rows == null) {
      Heading known = Objects.requireNonNull(heading, "a table's names come before its rows");
      List<List<String>> judged =
          sample.stream()
              .filter(row -> row.isComplete() && (plainRows == 0 || !(row instanceof MarkedRow)))
              .limit(SAMPLE_ROWS)
              .map(this::cells)
              .toList();
      rows = reader.begin(known.format(), new Header(known, judged));
      sample.forEach(this::handOver);
    }
  }

  private void handOver(Row row) {
    if (row instanceof MarkedRow marked && !reader.takesMarkedRows()) {
      skipped.add(row.place(), 1);
      afterSummary = marked.kind() == MarkedRow.Kind.SUMMARY;
      skipsStars |= !afterSummary;
    } else {
      skipsStars |= afterSummary;
      Objects.requireNonNull(rows).accept(row);
    }
  }

  private List<String> cells(Row row) {
    return IntStream.range(0, masks.length).mapToObj(row::cell).toList();
  }

  private static Row markedAs(Row original, Row copy) {
    return original instanceof MarkedRow marked ? new MarkedRow(copy, marked.kind()) : copy;
  }

  /** Astropy may keep a column's mask beside it, and then leaves any number under the mask. */
  private Row masked(Row row) {
    return new Row() {
      @Override
      public String cell(int column) {
        return masks[column] >= 0 && row.cell(masks[column]).equalsIgnoreCase("true")
            ? ""
            : row.cell(column);
      }

      @Override
      public String place() {
        return row.place();
      }

      @Override
      public boolean isComplete() {
        return row.isComplete();
      }
    };
  }
}
