package org.coeval.catalogue;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.coeval.catalogue.column.ColumnPlan;
import org.coeval.catalogue.column.ColumnPlanner;
import org.coeval.catalogue.column.Header;
import org.coeval.catalogue.column.Spelling;
import org.coeval.catalogue.table.Row;
import org.coeval.catalogue.table.RowSink;
import org.coeval.catalogue.table.Tables;
import org.coeval.input.InputException;
import org.coeval.input.UnpackedStream;
import org.coeval.input.Warning;
import org.jspecify.annotations.Nullable;

/** Reads the stars of a table in any known format. The path {@code -} is standard input. */
public final class CatalogueReader {
  private CatalogueReader() {}

  /**
   * The stars of a file.
   *
   * @throws InputException if the file, or what the options ask of it, is wrong or ambiguous
   */
  public static Catalogue read(Path file, CatalogueOptions options) {
    return read(file, new Reading(options, true)).catalogue();
  }

  /** As {@link #read}, but says how, and only warns where the bands are ambiguous. */
  public static Inspection inspect(Path file, CatalogueOptions options) {
    return read(file, new Reading(options, false));
  }

  private static Inspection read(Path file, Reading reading) {
    boolean piped = file.toString().equals("-");
    String name = piped ? "standard input" : file.toString();
    if (!piped && Files.isDirectory(file)) {
      throw new InputException("%s is a folder. Name the catalogue file in it.", name);
    }
    CatalogueLimits limits = reading.options.limits();
    try (InputStream opened = piped ? null : Files.newInputStream(file)) {
      Tables.read(
          UnpackedStream.of(opened == null ? System.in : opened, limits.unpackedBytes()),
          limits.lineBytes(),
          Spelling::isKnown,
          reading);
      return reading.collector().finish(reading.warnings);
    } catch (InputException e) {
      throw new InputException("%s: %s", name, e.getMessage()).causedBy(e);
    } catch (IOException e) {
      throw new InputException("%s: %s", name, explain(e)).causedBy(e);
    }
  }

  private static String explain(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file. Check the path.";
    }
    if (failure instanceof AccessDeniedException) {
      return "you have no permission to read it.";
    }
    if (failure instanceof EOFException) {
      return "it ends too early. Copy or download it again.";
    }
    return "it cannot be read (" + failure.getMessage() + "). Copy or download it again.";
  }

  /** Holds a table to the limits, and plans its columns once their names are known. */
  private static final class Reading implements RowSink {
    private final CatalogueOptions options;
    private final boolean refusesAmbiguity;
    private final List<Warning> warnings = new ArrayList<>();
    private @Nullable StarCollector collector;

    Reading(CatalogueOptions options, boolean refusesAmbiguity) {
      this.options = options;
      this.refusesAmbiguity = refusesAmbiguity;
    }

    @Override
    public void start(String format, List<String> names, List<String> units) {
      if (names.size() > options.limits().columns()) {
        throw new InputException(
            "it has %,d columns, more than %,d. Raise limits.columns to read it.",
            names.size(), options.limits().columns());
      }
      Header header = new Header(names, units);
      ColumnPlan plan =
          new ColumnPlanner(header, options.columns(), options.gridBands()).plan(options.diagram());
      if (plan.rival().isPresent()) {
        Warning ambiguity =
            Warning.of(
                "ambiguous-bands",
                "%s could be band %s or %s. To fit it, say which with --diagram %s or --diagram"
                    + " %s.",
                header.label(plan.values().get(0).source()),
                plan.diagram().magnitude(),
                plan.rival().get().magnitude(),
                plan.diagram(),
                plan.rival().get());
        if (refusesAmbiguity) {
          throw new InputException("%s", ambiguity.message());
        }
        warnings.add(ambiguity);
      }
      collector = new StarCollector(format, header, plan, Cut.parse(options.where(), header));
    }

    @Override
    public void accept(Row row) {
      if (collector().rows() >= options.limits().rows()) {
        throw new InputException(
            "it has more than %,d rows. Raise limits.rows to read it.", options.limits().rows());
      }
      collector().accept(row);
    }

    StarCollector collector() {
      return Objects.requireNonNull(collector, "a table's names come before its rows");
    }
  }
}
