package org.coeval.catalogue.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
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

  /**
   * Hands the table to {@code sink}.
   *
   * @param isKnownName whether a word is a likely column name, which helps to find a header
   */
  public static void read(
      BufferedInputStream in, int lineBytes, Predicate<String> isKnownName, RowSink sink)
      throws IOException {
    byte[] bytes = UnpackedStream.peek(in, HEAD_BYTES);
    refuseOtherFiles(new String(bytes, ISO_8859_1));
    String head =
        BYTE_ORDER_MARK.matcher(new String(bytes, TextLines.charsetOf(bytes))).replaceFirst("");
    if (head.startsWith("SIMPLE  =")) {
      new StilTable("FITS", sink).read(new FitsTableBuilder(), in);
    } else if (VOTABLE.matcher(head).lookingAt()) {
      new StilTable("VOTable", sink).read(table -> VoTableParser.parse(in, table));
    } else if (MARKUP.matcher(head).lookingAt()) {
      throw new InputException(
          "it is a web page or other markup, not a table. Download the table itself.");
    } else {
      readText(head, new TextLines(in, lineBytes), isKnownName, sink);
    }
  }

  private static void readText(
      String head, TextLines lines, Predicate<String> isKnownName, RowSink sink)
      throws IOException {
    if (head.startsWith("# %ECSV")) {
      new StilTable("ECSV", sink).read(new EcsvTableBuilder(), new LineStream(lines, UTF_8, 0));
    } else if (MRT.matcher(head).find()) {
      new StilTable("MRT", sink)
          .read(
              new MrtTableBuilder(ErrorMode.FAIL, false, false),
              new LineStream(lines, ISO_8859_1, mrtWidth(head)));
    } else if (isIpac(head)) {
      new StilTable("IPAC", sink)
          .read(new IpacTableBuilder(), new LineStream(lines, ISO_8859_1, 0));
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

  private static void refuseOtherFiles(String head) {
    if (head.isEmpty()) {
      throw new InputException("it is empty.");
    }
    if (head.startsWith("PK\3\4") || head.startsWith("\u00D0\u00CF\21\u00E0")) {
      throw new InputException("it is a spreadsheet or a zip archive. Save the table as CSV.");
    }
  }
}
