package org.coeval.catalogue;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.coeval.catalogue.column.Header;
import org.coeval.catalogue.table.Row;
import org.coeval.input.InputException;
import org.coeval.input.Warning;
import org.jspecify.annotations.Nullable;

/** Reads the stars of a table in any known format. The path {@code -} is standard input. */
public final class CatalogueReader {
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

  private Consumer<Row> begin(String format, Header header) {
    collector = ReadingPlan.of(format, header, options, refusesAmbiguity).collector();
    return row -> collector().accept(row, ++rows);
  }

  private Inspection readAll(Path file) {
    List<Warning> warnings = SampledTable.read(file, options, this::begin);
    try {
      return collector().finish(warnings);
    } catch (InputException e) {
      throw TableFile.mistakeIn(file, e);
    }
  }

  private StarCollector collector() {
    return Objects.requireNonNull(collector, "a table's names come before its rows");
  }
}
