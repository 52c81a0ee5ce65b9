package org.coeval.catalogue;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.coeval.catalogue.column.Header;
import org.coeval.catalogue.table.Row;
import org.coeval.catalogue.table.RowSink;
import org.coeval.input.InputException;
import org.jspecify.annotations.Nullable;

/** Reads the stars of a table in any known format. The path {@code -} is standard input. */
public final class CatalogueReader implements RowSink {
  private final CatalogueOptions options;
  private final boolean refusesAmbiguity;
  private @Nullable StarCollector collector;
  private long rows;

  private CatalogueReader(CatalogueOptions options, boolean refusesAmbiguity) {
    this.options = options;
    this.refusesAmbiguity = refusesAmbiguity;
  }

  /**
   * The stars of a file.
   *
   * @throws InputException if the file, or what the options ask of it, is wrong or ambiguous
   */
  public static Catalogue read(Path file, CatalogueOptions options) {
    return new CatalogueReader(options, true).readAll(file).catalogue();
  }

  /** As {@link #read}, but says how, and only warns where the bands are ambiguous. */
  public static Inspection inspect(Path file, CatalogueOptions options) {
    return new CatalogueReader(options, false).readAll(file);
  }

  @Override
  public void start(String format, List<String> names, List<String> units) {
    collector =
        ReadingPlan.of(format, new Header(names, units), options, refusesAmbiguity).collector();
  }

  @Override
  public void accept(Row row) {
    collector().accept(row, ++rows);
  }

  private Inspection readAll(Path file) {
    TableFile.read(file, options.limits(), this);
    try {
      return collector().finish();
    } catch (InputException e) {
      throw TableFile.mistakeIn(file, e);
    }
  }

  private StarCollector collector() {
    return Objects.requireNonNull(collector, "a table's names come before its rows");
  }
}
