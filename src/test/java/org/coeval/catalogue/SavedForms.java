package org.coeval.catalogue;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorOutputStream;
import uk.ac.starlink.ecsv.EcsvTableWriter;
import uk.ac.starlink.fits.FitsTableWriter;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.RowListStarTable;
import uk.ac.starlink.table.StarTableWriter;
import uk.ac.starlink.table.formats.IpacTableWriter;
import uk.ac.starlink.votable.DataFormat;
import uk.ac.starlink.votable.VOTableWriter;

/** One made-up table of four stars, saved in every way that is read. */
final class SavedForms {
  private static final String HEADER = "id,V,e_V,V-I,e_V-I\n";
  private static final String ROWS =
      "1,15.25,0.01,0.75,0.02\n2,16.31,0.03,-0.12,0.04\n3,17.50,0.05,,\n4,18.07,0.06,1.10,0.08\n";
  static final String CLEAN = HEADER + ROWS;

  private static final String FIXED =
      """
      1 15.25  0.01  0.75  0.02
      2 16.31  0.03 -0.12  0.04
      3 17.50  0.05
      4 18.07  0.06  1.10  0.08
      """;
  private static final String MRT =
      """
      Title: Four made-up stars
      Authors: none
      Table: Photometry
      ================================================================================
      Byte-by-byte Description of file: table.txt
      --------------------------------------------------------------------------------
         Bytes Format Units Label  Explanations
      --------------------------------------------------------------------------------
             1 I1     ---   ID     Number
         3-  7 F5.2   mag   Vmag   Magnitude
        10- 13 F4.2   mag e_Vmag   Its error
        15- 19 F5.2   mag   V-I    ? Colour
        22- 25 F4.2   mag e_V-I    ? Its error
      --------------------------------------------------------------------------------
      """;

  private SavedForms() {}

  static Map<String, byte[]> all() throws IOException {
    Map<String, byte[]> forms = new LinkedHashMap<>();
    texts().forEach((name, text) -> forms.put(name, text.getBytes(UTF_8)));
    forms.put("UTF-16", CLEAN.getBytes(UTF_16));
    forms.put("UTF-16 without a mark", CLEAN.getBytes(UTF_16LE));
    forms.put("Latin-1", ("Amas d'\u00e9toiles\n" + CLEAN).getBytes(ISO_8859_1));
    forms.put("gzip twice", gzip(gzip(CLEAN.getBytes(UTF_8))));
    ByteArrayOutputStream xz = new ByteArrayOutputStream();
    try (OutputStream out = new XZCompressorOutputStream(xz, 0)) {
      out.write(CLEAN.getBytes(UTF_8));
    }
    forms.put("xz", xz.toByteArray());
    forms.put("FITS", written(new FitsTableWriter()));
    forms.put("ECSV", written(EcsvTableWriter.SPACE_WRITER));
    forms.put("IPAC", written(new IpacTableWriter()));
    for (DataFormat format : List.of(DataFormat.TABLEDATA, DataFormat.BINARY, DataFormat.BINARY2)) {
      forms.put("VOTable " + format, written(new VOTableWriter(format, true)));
    }
    return forms;
  }

  private static Map<String, String> texts() {
    String semicolons = CLEAN.replace(',', ';');
    String quoted = CLEAN.replaceAll("[^,\n]+", "\"$0\"");
    Map<String, String> texts = new LinkedHashMap<>();
    texts.put("clean", CLEAN);
    texts.put("byte-order mark", "\uFEFF" + CLEAN);
    texts.put("CRLF", CLEAN.replace("\n", "\r\n"));
    texts.put("CR", CLEAN.replace('\n', '\r'));
    texts.put("no last newline", CLEAN.strip());
    texts.put("sep= and decimal commas", "sep=;\n" + semicolons.replace('.', ','));
    texts.put("quoted", quoted);
    texts.put("quoted decimal commas", quoted.replace('.', ','));
    texts.put("tabs", CLEAN.replace(',', '\t'));
    texts.put("bars", CLEAN.replaceAll("(?m)^|$|,", "|"));
    texts.put("title", "Four stars, seen in 2020, night 3,,\n\n" + CLEAN);
    texts.put(
        "title as long as the header", "Four stars of a cluster\nid V e_V V-I e_V-I\n" + FIXED);
    texts.put("commented header", "# note\n# " + HEADER + "# another\n" + ROWS);
    texts.put(
        "units and dashes", semicolons.replaceFirst("\n", "\n ;mag;mag;mag;mag\n-;--;--;--;--\n"));
    texts.put("units in names", "ID,V (mag),V err,(V-I) [mag],err(V-I)\n" + ROWS);
    texts.put("unusual units", HEADER + ",Vega,,-,\n" + ROWS);
    texts.put("closing average", CLEAN + "Average,16.8,0.04,0.58,0.05\n");
    texts.put("Markdown fence", "```csv\n" + CLEAN + "```\n");
    texts.put("mixed case", "id,V,E_V,V-I,E_V-I\n" + ROWS);
    texts.put("repeated names", "id,V,err,VI,err\n" + ROWS);
    texts.put("capitals", "ID,VMAG,E_VMAG,V-I,E_V-I\n" + ROWS);
    texts.put("Unicode minus", CLEAN.replace('-', '\u2212'));
    texts.put("Fortran exponents", CLEAN.replace("15.25", "1.525D+01").replace("0.03", "3d-2"));
    texts.put("empty rows", CLEAN.replace("\n", "\n\n,,,,\n"));
    texts.put("spare delimiter", HEADER + ROWS.replace("\n", ",\n"));
    texts.put("padding", CLEAN.replace(",", " ,\u00a0"));
    texts.put("header repeated", CLEAN.replace("\n3,", "\n" + HEADER + "3,"));
    texts.put("line break in a field", "note," + HEADER + ROWS.replaceAll("(?m)^", "\"a,\nb\","));
    texts.put("fixed width", "# id V e_V V-I e_V-I\n" + FIXED);
    texts.put("MRT", MRT + FIXED);
    return texts;
  }

  static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  private static byte[] written(StarTableWriter writer) throws IOException {
    List<String> names = List.of(HEADER.strip().split(","));
    RowListStarTable table =
        new RowListStarTable(
            names.stream()
                .map(name -> new ColumnInfo(name, name.equals("id") ? Long.class : Float.class, ""))
                .toArray(ColumnInfo[]::new));
    for (String line : ROWS.split("\n")) {
      String[] cells = line.split(",");
      Object[] row = new Object[names.size()];
      row[0] = Long.valueOf(cells[0]);
      for (int i = 1; i < cells.length; i++) {
        row[i] = Float.valueOf(cells[i]);
      }
      table.addRow(row);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    writer.writeStarTable(table, bytes);
    return bytes.toByteArray();
  }
}
