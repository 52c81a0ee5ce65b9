package org.coeval;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads the rows of a CSV file by column name, with a reader that is not Coeval's. */
public final class CsvRows {
  private CsvRows() {}

  public static List<Map<String, String>> of(Path file) throws IOException {
    List<List<String>> lines = new ArrayList<>(List.of(new ArrayList<>()));
    Matcher cell =
        Pattern.compile("\\G(?!\\z)(?:\"((?:[^\"]++|\"\")*+)\"|([^,\\r\\n]*))(,|\\r?\\n|\\z)")
            .matcher(Files.readString(file));
    while (cell.find()) {
      lines
          .get(lines.size() - 1)
          .add(cell.group(1) == null ? cell.group(2) : cell.group(1).replace("\"\"", "\""));
      if (!cell.group(3).equals(",")) {
        lines.add(new ArrayList<>());
      }
    }
    List<String> names = lines.get(0);
    return lines.subList(1, lines.size() - 1).stream()
        .map(
            cells ->
                IntStream.range(0, cells.size())
                    .boxed()
                    .collect(Collectors.toMap(names::get, cells::get)))
        .toList();
  }
}
