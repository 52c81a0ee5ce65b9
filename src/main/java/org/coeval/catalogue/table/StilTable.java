package org.coeval.catalogue.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.coeval.input.InputException;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.TableBuilder;
import uk.ac.starlink.table.TableSink;

/** Passes on the rows that STIL streams, and turns its failures into messages. */
final class StilTable implements TableSink {
  /** Held, because a logger that is collected forgets its level. */
  private static final Logger STIL_LOG = Logger.getLogger("uk.ac.starlink");

  static {
    STIL_LOG.setLevel(Level.OFF);
  }

  /** Something that streams a table. */
  interface Source {
    void streamTo(TableSink sink) throws IOException, SAXException;
  }

  private final String format;
  private final RowSink sink;
  private boolean started;
  private long rows;

  /** STIL decodes a binary VOTable on a thread of its own, where only an IOException gets out. */
  private volatile @Nullable RuntimeException sinkFailure;

  StilTable(String format, RowSink sink) {
    this.format = format;
    this.sink = sink;
  }

  void read(TableBuilder builder, InputStream in) {
    read(table -> builder.streamStarTable(in, table, null));
  }

  void read(Source source) {
    try {
      source.streamTo(this);
    } catch (InputException e) {
      throw e;
    } catch (IOException
        | SAXException
        | RuntimeException
        | AssertionError
        | OutOfMemoryError
        | StackOverflowError e) {
      // A damaged header can claim any size, and STIL then asks for that much memory.
      throw Objects.requireNonNullElseGet(sinkFailure, () -> damaged(e));
    }
    if (sinkFailure != null) {
      throw sinkFailure;
    }
    if (!started) {
      throw new InputException("this %s file holds no table with rows.", format);
    }
  }

  @Override
  public void acceptMetadata(StarTable table) {
    List<String> names = ofColumns(table, ColumnInfo::getName);
    List<String> units = ofColumns(table, ColumnInfo::getUnitString);
    pass(
        () -> {
          if (started) {
            throw new InputException("it holds a second table. Keep one table in each file.");
          }
          started = true;
          sink.start(new Heading(format, names, units, ofColumns(table, ColumnInfo::getUCD)));
        });
  }

  @Override
  public void acceptRow(Object[] cells) throws IOException {
    long number = ++rows;
    pass(
        () ->
            sink.accept(
                new Row() {
                  @Override
                  public String cell(int column) {
                    return Cells.text(cells[column]);
                  }

                  @Override
                  public String place() {
                    return "row " + number;
                  }
                }));
    if (sinkFailure != null) {
      throw new IOException(sinkFailure);
    }
  }

  @Override
  public void endRows() {}

  private static List<String> ofColumns(StarTable table, Function<ColumnInfo, String> part) {
    return IntStream.range(0, table.getColumnCount())
        .mapToObj(i -> Objects.toString(part.apply(table.getColumnInfo(i)), "").strip())
        .toList();
  }

  private void pass(Runnable delivery) {
    if (sinkFailure == null) {
      try {
        delivery.run();
      } catch (RuntimeException e) {
        sinkFailure = e;
      }
    }
  }

  private InputException damaged(Throwable cause) {
    String detail =
        Objects.toString(cause.getMessage(), "it ends too early").lines().findFirst().orElse("");
    return new InputException(
            "this %s file cannot be read %s (%s). Download or save the table again.",
            format, started ? "after row " + rows : "as a table", detail)
        .causedBy(cause);
  }
}
