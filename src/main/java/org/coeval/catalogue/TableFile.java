package org.coeval.catalogue;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.coeval.catalogue.column.Spelling;
import org.coeval.catalogue.table.Heading;
import org.coeval.catalogue.table.ParquetFolder;
import org.coeval.catalogue.table.Row;
import org.coeval.catalogue.table.RowSink;
import org.coeval.catalogue.table.Tables;
import org.coeval.catalogue.table.TextOptions;
import org.coeval.input.InputException;
import org.coeval.input.Warning;

/** Opens a table of any known format, within the limits. The path {@code -} is standard input. */
final class TableFile {
  private TableFile() {}

  /** Hands the table to {@code sink}. Any error opens with the file's name. */
  static void read(Path file, CatalogueOptions options, RowSink sink) {
    read(file, options, Spelling::isKnown, sink);
  }

  /** The same for a table of other things than stars, whose header has other names. */
  static void read(
      Path file, CatalogueOptions options, Predicate<String> isKnownName, RowSink sink) {
    CatalogueLimits limits = options.limits();
    boolean piped = isPiped(file);
    if (!piped && Files.isDirectory(file) && !ParquetFolder.isOne(file)) {
      throw new InputException("%s is a folder. Name the catalogue file in it.", file);
    }
    TextOptions text = new TextOptions(limits.lineBytes(), options.encoding(), isKnownName);
    try {
      if (piped) {
        Tables.read(System.in, limits.unpackedBytes(), text, new Limited(limits, sink));
      } else {
        Tables.read(file, limits.unpackedBytes(), text, new Limited(limits, sink));
      }
    } catch (InputException e) {
      throw mistakeIn(file, e);
    } catch (IOException e) {
      throw new InputException("%s: %s", name(file), explain(e)).causedBy(e);
    }
  }

  static InputException mistakeIn(Path file, InputException cause) {
    return new InputException("%s: %s", name(file), cause.getMessage()).causedBy(cause);
  }

  private static boolean isPiped(Path file) {
    return file.toString().equals("-");
  }

  private static String name(Path file) {
    return isPiped(file) ? "standard input" : file.toString();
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

  private static final class Limited implements RowSink {
    private final CatalogueLimits limits;
    private final RowSink sink;
    private final HeapRoom room = new HeapRoom();
    private long rows;

    Limited(CatalogueLimits limits, RowSink sink) {
      this.limits = limits;
      this.sink = sink;
    }

    @Override
    public boolean holdsNumbers() {
      return sink.holdsNumbers();
    }

    @Override
    public void warn(Warning warning) {
      sink.warn(warning);
    }

    @Override
    public void start(Heading heading) {
      List<String> names = heading.names();
      if (names.size() > limits.columns()) {
        throw new InputException(
            "it has %,d columns, more than %,d. Raise limits.columns to read it.",
            names.size(), limits.columns());
      }
      sink.start(heading);
    }

    @Override
    public void accept(Row row) {
      if (++rows > limits.rows()) {
        throw new InputException(
            "it has more than %,d rows. Raise limits.rows to read it.", limits.rows());
      }
      room.takeRow();
      sink.accept(row);
    }
  }
}
