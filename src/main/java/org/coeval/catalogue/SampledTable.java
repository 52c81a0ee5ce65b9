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
  private final List<Kept> sample = new ArrayList<>();
  private final Set<Warning> warnings = new LinkedHashSet<>();
  private @Nullable Heading heading;
  private @Nullable Consumer<Row> rows;
  private int[] masks = new int[0];
  private long characters;

  /** Takes a table once its columns can be judged. */
  @FunctionalInterface
  interface Reader {
    /** Returns what is to take each row. */
    Consumer<Row> begin(String format, Header header);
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
      rows.accept(row);
      return;
    }
    List<String> cells = IntStream.range(0, masks.length).mapToObj(row::cell).toList();
    sample.add(new Kept(cells, row.place(), row.isComplete()));
    characters += cells.stream().mapToInt(String::length).sum();
    if (sample.size() == SAMPLE_ROWS || characters > SAMPLE_CHARACTERS) {
      release();
    }
  }

  private void release() {
    if (rows == null) {
      Heading known = Objects.requireNonNull(heading, "a table's names come before its rows");
      rows =
          reader.begin(
              known.format(),
              new Header(
                  known,
                  sample.stream().filter(Kept::isComplete).map(Kept::cells).toList(),
                  Set.of()));
      sample.forEach(rows);
    }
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
