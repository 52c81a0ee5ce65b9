package org.coeval.archive;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import org.coeval.catalogue.table.Heading;
import org.coeval.catalogue.table.Row;
import org.coeval.files.WholeFile;
import org.coeval.input.InputException;
import org.coeval.network.Spool;
import uk.ac.starlink.votable.VOSerializer;

/**
 * The parts of a cone, which wait on disk and are written as one VOTable. Its columns are those of
 * {@link ConePart}, and all hold numbers.
 */
final class JoinedTable implements Closeable {
  private static final String ID = "source_id";
  private static final List<String> WHOLE_NUMBERS = List.of(ID, "astrometric_params_solved");

  private final long limit;
  private final List<Spool> replies = new ArrayList<>();
  private final List<Part> parts = new ArrayList<>();
  private long rows;

  /** A reply that has been found whole. */
  static final class Part {
    private final LongStream.Builder ids = LongStream.builder();
    private List<String> names = List.of();
    private List<String> units = List.of();
    private List<String> ucds = List.of();
    private long rows;

    private void start(Heading given) {
      units = given.units();
      ucds = given.ucds();
      names = given.names().stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
      if (!names.contains(ID)) {
        throw new InputException("it has no column %s.", ID);
      }
    }

    private void accept(Row row) {
      try {
        ids.add(Long.parseLong(row.cell(names.indexOf(ID))));
      } catch (NumberFormatException e) {
        throw new InputException("its %s has no %s.", row.place(), ID).causedBy(e);
      }
    }
  }

  /** Fills a reply, and has it {@link #check}ed. */
  @FunctionalInterface
  interface Source {
    Part fill(Spool reply) throws IOException, InterruptedException;
  }

  /** {@code limit} is the most bytes in one reply, once unpacked. */
  JoinedTable(long limit) {
    this.limit = limit;
  }

  long rows() {
    return rows;
  }

  /** Reads a reply that should hold so many stars, and throws {@link CutShort} if it has fewer. */
  Part check(Spool reply, long stars) throws IOException {
    Part part = new Part();
    TapReply table = new TapReply(part::start, part::accept);
    part.rows = table.read(reply, limit);
    if (table.overflowed()) {
      throw new CutShort("the archive stopped at its limit of " + part.rows + " rows", part.rows);
    }
    if (part.rows < stars) {
      throw new CutShort("the archive sent " + part.rows + " of " + stars + " stars", part.rows);
    }
    if (part.rows > stars) {
      throw new IOException("the archive counted " + stars + " stars, and sent " + part.rows);
    }
    if (!parts.isEmpty() && !parts.get(0).names.equals(part.names)) {
      throw new IOException("the reply's columns are not those of the parts before it");
    }
    return part;
  }

  void add(Source source) throws IOException, InterruptedException {
    Spool reply = new Spool();
    try {
      Part part = source.fill(reply);
      parts.add(part);
      replies.add(reply);
      rows += part.rows;
    } finally {
      if (!replies.contains(reply)) {
        reply.close();
      }
    }
  }

  /** A table of one part stays as the archive sent it. */
  void write(Path target) throws IOException {
    long[] ids = parts.stream().flatMapToLong(part -> part.ids.build()).sorted().toArray();
    for (int i = 1; i < ids.length; i++) {
      if (ids[i] == ids[i - 1]) {
        throw new InputException("the archive sent the star %d twice. Try again later.", ids[i]);
      }
    }
    WholeFile.write(
        target, parts.size() == 1 ? out -> Files.copy(replies.get(0).file(), out) : this::join);
  }

  @Override
  public void close() throws IOException {
    for (Spool reply : replies) {
      reply.close();
    }
  }

  private void join(OutputStream bytes) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
    Part first = parts.get(0);
    out.write(
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <VOTABLE version="1.3" xmlns="http://www.ivoa.net/xml/VOTable/v1.3">
        <RESOURCE type="results">
        <TABLE>
        """);
    for (int column = 0; column < first.names.size(); column++) {
      String name = first.names.get(column);
      out.write(
          "<FIELD"
              + attribute("name", name)
              + attribute("datatype", WHOLE_NUMBERS.contains(name) ? "long" : "double")
              + attribute("unit", first.units.get(column))
              + attribute("ucd", first.ucds.get(column))
              + "/>\n");
    }
    out.write("<DATA><TABLEDATA>\n");
    try {
      for (Spool reply : replies) {
        new TapReply(heading -> {}, row -> writeRow(row, first.names.size(), out))
            .read(reply, limit);
      }
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
    out.write("</TABLEDATA></DATA>\n</TABLE>\n</RESOURCE>\n</VOTABLE>\n");
    out.flush();
  }

  private static void writeRow(Row row, int columns, Writer out) {
    StringBuilder line = new StringBuilder("<TR>");
    for (int column = 0; column < columns; column++) {
      String cell = row.cell(column);
      line.append("<TD>")
          .append(cell.equals("NaN") ? "" : VOSerializer.formatText(cell))
          .append("</TD>");
    }
    try {
      out.append(line).append("</TR>\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String attribute(String name, String value) {
    return value.isEmpty() ? "" : VOSerializer.formatAttribute(name, value);
  }
}
