package org.coeval.catalogue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.coeval.catalogue.column.Header;
import org.coeval.catalogue.table.MarkedRow;
import org.coeval.catalogue.table.Row;
import org.coeval.files.Scratch;
import org.coeval.input.InputException;
import org.coeval.input.Warning;
import org.jspecify.annotations.Nullable;

/** A table of many clusters, in any order. Each is read as if it were a table of its own. */
public final class ClusterTable {
  private final String by;
  private final CatalogueOptions options;
  private final int mostClusters;
  private final Scratch scratch;
  private final SkippedLines skipped = new SkippedLines();

  /** The names that open as a comment or a summary does, in the table's order. */
  private final Map<String, Marked> marked = new LinkedHashMap<>();

  private @Nullable Started started;
  private List<Warning> warnings = List.of();

  private record Started(int nameColumn, ReadingPlan plan, GroupedRows groups) {}

  private record Marked(MarkedRow.Kind kind, String unmarkedName, String firstPlace) {}

  private final class Sorter implements SampledTable.Reader {
    @Override
    public Consumer<Row> begin(String format, Header header) {
      int column = header.find(by, "--by " + by);
      ReadingPlan plan = ReadingPlan.of(format, header.reserving(column), options, true);
      started = new Started(column, plan, new GroupedRows(scratch, plan.columnsRead()));
      return ClusterTable.this::add;
    }

    @Override
    public boolean takesMarkedRows() {
      return true;
    }
  }

  private ClusterTable(String by, CatalogueOptions options, int mostClusters, Scratch scratch) {
    this.by = by;
    this.options = options;
    this.mostClusters = mostClusters;
    this.scratch = scratch;
  }

  /**
   * Sorts the rows into {@code scratch}, by the name in the column {@code by}.
   *
   * @throws InputException for a fault of the whole table
   */
  public static ClusterTable read(
      Path file, String by, CatalogueOptions options, int mostClusters, Scratch scratch)
      throws IOException {
    ClusterTable table = new ClusterTable(by, options, mostClusters, scratch);
    try {
      table.warnings = SampledTable.read(file, options, table.new Sorter());
    } catch (UncheckedIOException e) {
      throw new IOException(Objects.requireNonNull(e.getCause()).getMessage(), e);
    }
    table.skipFalseNames();
    if (table.names().isEmpty()) {
      throw TableFile.mistakeIn(file, new InputException("the table has no rows."));
    }
    return table;
  }

  /** The name is empty for the rows that have none. */
  public Set<String> names() {
    return started().groups.names();
  }

  /** In words, the lines that look like rows and were left out; empty if there are none. */
  public Optional<String> skippedLines() {
    return skipped.describe();
  }

  public long rows(String name) {
    return started().groups.rows(name);
  }

  /**
   * One cluster's stars.
   *
   * @throws InputException if its rows give none
   */
  public Catalogue catalogue(String name) throws IOException {
    StarCollector collector = started().plan.collector();
    HeapRoom room = new HeapRoom();
    started()
        .groups
        .replay(
            name,
            (row, number) -> {
              room.takeRow();
              collector.accept(row, number);
            });
    return collector.finish(warnings).catalogue();
  }

  private void add(Row row) {
    String name = row.cell(started().nameColumn);
    if (row instanceof MarkedRow one) {
      if (started().nameColumn > 0) {
        skipped.add(row.place(), 1);
        return;
      }
      marked.computeIfAbsent(
          name, first -> new Marked(one.kind(), one.unmarkedName(), row.place()));
    }
    try {
      started().groups.add(name, row);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (names().size() > mostClusters) {
      throw new InputException(
          "--by %s gives more than %,d clusters by %s. Does that column hold the clusters' names,"
              + " and not the stars'? Give --by the one that does, or raise limits.clusters.",
          by, mostClusters, row.place());
    }
  }

  /**
   * A lone Total is a summary, and a row of #NGC_188 beside NGC_188 has been commented out. Any
   * other such name is a cluster's.
   */
  private void skipFalseNames() {
    marked.forEach(
        (name, one) -> {
          if (one.kind == MarkedRow.Kind.SUMMARY
              ? rows(name) == 1
              : names().contains(one.unmarkedName)) {
            skipped.add(one.firstPlace, rows(name));
            started().groups.remove(name);
          }
        });
  }

  private Started started() {
    return Objects.requireNonNull(started, "a table's names come before its rows");
  }
}
