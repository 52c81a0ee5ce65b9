package org.coeval.archive;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Replies as a TAP service writes them. */
public final class VoTables {
  private VoTables() {}

  /** Names and cells are parted by commas. {@code after} follows the table. */
  public static String of(String columns, List<String> rows, String after) {
    return "<?xml version='1.0'?><VOTABLE version='1.3'><RESOURCE type='results'><INFO"
        + " name='QUERY_STATUS' value='OK'/><TABLE>"
        + Stream.of(columns.split(",")).map(VoTables::field).collect(Collectors.joining())
        + rows.stream()
            .map(row -> "<TR><TD>" + row.replace(",", "</TD><TD>") + "</TD></TR>")
            .collect(Collectors.joining("\n", "<DATA><TABLEDATA>", "</TABLEDATA></DATA></TABLE>"))
        + after
        + "</RESOURCE></VOTABLE>";
  }

  private static String field(String name) {
    return "<FIELD name='"
        + name
        + (name.matches("(?i)source_id|stars") ? "' datatype='long'" : "' datatype='double'")
        + (name.equalsIgnoreCase("dec") ? " unit='deg' ucd='pos.eq.dec'/>" : "/>");
  }
}
