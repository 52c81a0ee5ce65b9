package org.coeval.catalogue.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.coeval.input.InputException;
import org.coeval.input.TextLines;
import org.coeval.input.UnpackedStream;
import uk.ac.starlink.ecsv.EcsvTableBuilder;
import uk.ac.starlink.fits.FitsTableBuilder;
import uk.ac.starlink.table.formats.ErrorMode;
import uk.ac.starlink.table.formats.IpacTableBuilder;
import uk.ac.starlink.table.formats.MrtTableBuilder;

/** Tells a table's format from its content, and reads it. */
public final class Tables {
  private static final int HEAD_BYTES = 1 << 16;
  private static final Pattern BYTE_ORDER_MARK = Pattern.compile("^(\uFEFF|\u00EF\u00BB\u00BF)");
  private static final Pattern VOTABLE = Pattern.compile("(?s)\\s*<.*?\\bVOTABLE\\b");
  private static final Pattern MARKUP = Pattern.compile("(?i)\\s*<(!doctype|html|\\?xml)");
  private static final Pattern MRT = Pattern.compile("(?m)^Byte-by-byte Description");
  private static final Pattern MRT_LAST_BYTE =
      Pattern.compile("(?m)^[ \\d-]{0,12}?(\\d{1,4}) +[AIFE]\\d");

  private Tables() {}

  /** As for a stream, but it may be a {@link ParquetFolder}, or have DOLPHOT's names beside it. */
  public static void read(Path file, long mostBytes, TextOptions text, RowSink sink)
      throws IOException {
    if (ParquetFolder.isOne(file)) {
      ParquetFolder.read(file, mostBytes, sink);
    } else {
      try (InputStream in = Files.newInputStream(file)) {
        read(in, mostBytes, text, DolphotColumns.beside(file, sink));
      }
    }
  }

  /**
   * Hands the table to {@code sink}. It may be packed, and then unpacks to {@code mostBytes} at
   * most.
   */
  public static void read(InputStream raw, long mostBytes, TextOptions text, RowSink sink)
      throws IOException {
    BufferedInputStream in = UnpackedStream.of(raw, mostBytes);
    if (TableArchive.opens(in)) {
      TableArchive.read(in, mostBytes, table -> readUnpacked(table, text, sink));
    } else {
      readUnpacked(in, text, sink);
    }
  }

  private static void readUnpacked(BufferedInputStream in, TextOptions text, RowSink sink)
      throws IOException {
    byte[] bytes = UnpackedStream.peek(in, HEAD_BYTES);
    if (bytes.length == 0) {
      throw new InputException("it is empty.");
    }
    OtherFormats.refuse(new String(bytes, ISO_8859_1));
    String head =
        BYTE_ORDER_MARK.matcher(new String(bytes, TextLines.charsetOf(bytes))).replaceFirst("");
    if (head.startsWith("SIMPLE  =")) {
      new StilTable("FITS", sink).read(new FitsTableBuilder(), in);
    } else if (ParquetTable.opens(bytes)) {
      ParquetTable.read(in, sink);
    } else if (VOTABLE.matcher(head).lookingAt()) {
      new StilTable("VOTable", sink).read(table -> VoTableParser.parse(in, table, sink::warn));
    } else if (MARKUP.matcher(head).lookingAt()) {
      throw new InputException(
          "it is a web page or other markup, not a table. Download the table itself.");
    } else {
      TextLines lines = new TextLines(in, text.lineBytes(), text.encoding());
      readText(head, lines, text.isKnownName(), sink);
      lines.guess().ifPresent(sink::warn);
    }
  }

  private static void readText(
      String head, TextLines lines, Predicate<String> isKnownName, RowSink sink)
      throws IOException {
    if (head.startsWith("# %ECSV")) {
      new StilTable("ECSV", sink)
          .read(new EcsvTableBuilder(), new LineStream(lines, UTF_8, 0, AstropyLines.ofEcsv()));
    } else if (MRT.matcher(head).find()) {
      new StilTable("MRT", sink)
          .read(
              new MrtTableBuilder(ErrorMode.FAIL, false, false),
              new LineStream(lines, ISO_8859_1, mrtWidth(head), AstropyLines.ofMrt()));
    } else if (DaophotTable.opens(head)) {
      DaophotTable.read(head, lines, isKnownName, sink);
    } else if (isIpac(head)) {
      new StilTable("IPAC", sink)
          .read(new IpacTableBuilder(), new LineStream(lines, ISO_8859_1, 0, any -> true));
    } else {
      TextTable.read(lines, isKnownName, sink);
    }
  }

  private static int mrtWidth(String head) {
    return MRT_LAST_BYTE
        .matcher(head)
        .results()
        .mapToInt(field -> Integer.parseInt(field.group(1)))
        .max()
        .orElse(0);
  }

  /** Bars stand in the header of an IPAC table, and not in its rows. */
  private static boolean isIpac(String head) {
    List<String> lines =
        head.lines().filter(line -> !line.isBlank() && !line.startsWith("\\")).toList();
    return !lines.isEmpty()
        && lines.get(0).startsWith("|")
        && lines.stream()
            .filter(line -> !line.startsWith("|"))
            .limit(1)
            .anyMatch(Tables::isBarless);
  }

  private static boolean isBarless(String line) {
    return !line.contains("|") && !new Line(0, line).isFiller();
  }
}
