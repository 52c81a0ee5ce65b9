package org.coeval.catalogue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.coeval.catalogue.column.Header;
import org.coeval.catalogue.table.Row;
import org.coeval.files.Scratch;
import org.coeval.input.InputException;
import org.coeval.input.Warning;
import org.jspecify.annotations.Nullable;

/** A table of many clusters, in any order. Each is read as if it were a table of its own. */
public final class ClusterTable {
  private final String by;
  private final CatalogueOptions options;
  private final Scratch scratch;
  private @Nullable Started started;
  private List<Warning> warnings = List.of();

  private record Started(int nameColumn, ReadingPlan plan, GroupedRows groups) {}

  private ClusterTable(String by, CatalogueOptions options, Scratch scratch) {
    this.by = by;
    this.options = options;
    this.scratch = scratch;
  }

  /**
   * Sorts the rows into {@code scratch}, by the name in the column {@code by}.
   *
   * @throws InputException for a fault of the whole table
   */
  public static ClusterTable read(Path file, String by, CatalogueOptions options, Scratch scratch)
      throws IOException {
    ClusterTable table = new ClusterTable(by, options, scratch);
    try {
      table.warnings = SampledTable.read(file, options, table::begin);
    } catch (UncheckedIOException e) {
      throw new IOException(Objects.requireNonNull(e.getCause()).getMessage(), e);
    }
    if (table.names().isEmpty()) {
      throw TableFile.mistakeIn(file, new InputException("the table has no rows."));
    }
    return table;
  }

  /** The name is empty for the rows that have none. */
  public Set<String> names() {
    return started().groups.names();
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
    started().groups.replay(name, collector::accept);
    return collector.finish(warnings).catalogue();
  }

  private Consumer<Row> begin(String format, Header header) {
    int column = header.find(by, "--by " + by);
    ReadingPlan plan = ReadingPlan.of(format, header.reserving(column), options, true);
    started = new Started(column, plan, new GroupedRows(scratch, plan.columnsRead()));
    return this::add;
  }

  private void add(Row row) {
    try {
      started().groups.add(row.cell(started().nameColumn), row);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Started started() {
    return Objects.requireNonNull(started, "a table's names come before its rows");
  }
}
