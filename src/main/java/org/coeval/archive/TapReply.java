package org.coeval.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.coeval.catalogue.table.Heading;
import org.coeval.catalogue.table.Row;
import org.coeval.catalogue.table.RowSink;
import org.coeval.catalogue.table.Tables;
import org.coeval.catalogue.table.TextOptions;
import org.coeval.input.InputException;
import org.coeval.input.Warning;
import org.coeval.network.BrokenOff;
import org.coeval.network.Spool;

/** Reads an archive's VOTable to its end, since an error or an overflow may follow the rows. */
final class TapReply implements RowSink {
  private static final String TRUNCATED = "truncated-table";
  private static final int LONGEST_LINE = 1 << 20;

  private final Consumer<Heading> onHeading;
  private final Consumer<Row> onRow;
  private long rows;
  private boolean overflowed;

  /** Either may refuse the reply with an input error. */
  TapReply(Consumer<Heading> onHeading, Consumer<Row> onRow) {
    this.onHeading = onHeading;
    this.onRow = onRow;
  }

  /** The one cell of the reply to a {@code COUNT(*)}. */
  static long count(Spool reply, long limit) throws IOException {
    List<String> cells = new ArrayList<>();
    new TapReply(
            heading -> requireCount(heading.names().size() == 1),
            row -> {
              requireCount(cells.isEmpty() && row.cell(0).matches("\\d{1,18}"));
              cells.add(row.cell(0));
            })
        .read(reply, limit);
    if (cells.isEmpty()) {
      throw new CutShort("the archive stopped before it had counted the stars", 0);
    }
    return Long.parseLong(cells.get(0));
  }

  /**
   * Returns the number of rows.
   *
   * @param limit the most bytes in the reply, once unpacked
   */
  long read(Spool reply, long limit) throws IOException {
    try (InputStream in = Files.newInputStream(reply.file())) {
      Tables.read(in, limit, new TextOptions(LONGEST_LINE, Optional.empty(), any -> false), this);
    } catch (InputException e) {
      String cause = "the reply is refused: " + reply.unreadable(e).getMessage();
      throw rows > 0 ? new BrokenOff(cause) : new IOException(cause, e);
    }
    return rows;
  }

  /** Whether the server says that it left rows out. */
  boolean overflowed() {
    return overflowed;
  }

  @Override
  public void start(Heading heading) {
    if (!heading.format().equals("VOTable")) {
      throw new InputException("it is no VOTable.");
    }
    onHeading.accept(heading);
  }

  @Override
  public void warn(Warning warning) {
    overflowed |= warning.code().equals(TRUNCATED);
  }

  @Override
  public void accept(Row row) {
    onRow.accept(row);
    rows++;
  }

  private static void requireCount(boolean holds) {
    if (!holds) {
      throw new InputException("it is not the number of stars that was asked for.");
    }
  }
}
