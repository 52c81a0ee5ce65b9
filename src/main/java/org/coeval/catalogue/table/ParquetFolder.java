package org.coeval.catalogue.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coeval.input.InputException;
import org.coeval.input.UnpackedStream;

/**
 * One Parquet table in several files, as pandas, Arrow, Spark, Dask, DuckDB and Polars write it. A
 * folder named {@code key=value} gives its rows that value in a column {@code key}.
 */
public final class ParquetFolder {
  /** Marks of success, checksums, summaries of the footers, and notes. */
  private static final Pattern BESIDE_THE_PARTS =
      Pattern.compile("(?is)\\..*|_[^=]*|.*\\.crc|(read_?me|licen[cs]e)[^=]*");

  private static final List<String> MARKS_OF_A_TABLE =
      List.of("_SUCCESS", "_metadata", "_common_metadata");

  /** A name that a writer made up. Any other may be a cluster's, with a table of its own. */
  private static final Pattern NAME_OF_A_PART =
      Pattern.compile(
          "(?i)(part[-._]?\\d.*|data_\\d+|0000\\p{XDigit}{4}|\\d{6}_\\d+"
              + "|\\p{XDigit}{8}(-?\\p{XDigit}{4}){3}-?\\p{XDigit}{12}([-_]\\d+)?)(\\.\\w+)*");

  private static final Pattern ENDING = Pattern.compile("(?is).*\\.(parquet|parq|pq)");
  private static final Pattern ESCAPES = Pattern.compile("(%\\p{XDigit}{2})++");
  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final String NULL_VALUE = "__HIVE_DEFAULT_PARTITION__";
  private static final int SIGNATURE_BYTES = 16;
  private static final int LONGEST_NUMBER = 20;

  private record Part(Path file, Map<String, String> partition) {}

  private ParquetFolder() {}

  /**
   * Whether this folder holds the parts of one table. A folder of Parquet files that are named for
   * their clusters does not.
   */
  public static boolean isOne(Path folder) {
    try {
      List<Part> parts = new ArrayList<>();
      return Files.isDirectory(folder)
          && collect(folder, Map.of(), parts)
          && !parts.isEmpty()
          && (MARKS_OF_A_TABLE.stream().anyMatch(mark -> Files.exists(folder.resolve(mark)))
              || parts.stream().allMatch(ParquetFolder::isNamedByAWriter));
    } catch (IOException unreadable) {
      return false;
    }
  }

  static void read(Path folder, long mostBytes, RowSink sink) throws IOException {
    if (Files.exists(folder.resolve("_delta_log"))) {
      throw new InputException(
          "it is a Delta table, whose files may hold rows that were deleted. Save it as Parquet.");
    }
    List<Part> parts = new ArrayList<>();
    if (!collect(folder, Map.of(), parts) || parts.isEmpty()) {
      throw new InputException("it is a folder. Name the catalogue file in it.");
    }
    JoinedParts table = new JoinedParts(sink);
    for (Part part : parts) {
      String name = folder.relativize(part.file).toString();
      try (InputStream in = Files.newInputStream(part.file)) {
        ParquetTable.read(UnpackedStream.of(in, mostBytes), table.next(name, part.partition));
      } catch (InputException e) {
        throw table.isSinkAtFault()
            ? e
            : new InputException("%s: %s", name, e.getMessage()).causedBy(e);
      }
    }
  }

  /** False if the folder holds anything but parts and partitions. */
  private static boolean collect(Path folder, Map<String, String> partition, List<Part> parts)
      throws IOException {
    for (Path entry : entries(folder)) {
      if (Files.isDirectory(entry)) {
        String[] pair = name(entry).split("=", 2);
        Map<String, String> deeper = new LinkedHashMap<>(partition);
        if (pair.length < 2
            || deeper.put(decoded(pair[0]), pair[1].equals(NULL_VALUE) ? "" : decoded(pair[1]))
                != null
            || !collect(entry, deeper, parts)) {
          return false;
        }
      } else if (isParquet(entry)) {
        parts.add(new Part(entry, partition));
      } else {
        return false;
      }
    }
    return true;
  }

  /** In the order of writing, so that part 2 comes before part 10. */
  private static List<Path> entries(Path folder) throws IOException {
    try (Stream<Path> inside = Files.list(folder)) {
      return inside
          .filter(entry -> !BESIDE_THE_PARTS.matcher(name(entry)).matches())
          .sorted(Comparator.comparing(ParquetFolder::padded).thenComparing(ParquetFolder::name))
          .toList();
    }
  }

  private static String padded(Path entry) {
    return DIGITS
        .matcher(name(entry))
        .replaceAll(
            number ->
                "0".repeat(Math.max(0, LONGEST_NUMBER - number.group().length())) + number.group());
  }

  /** A damaged part still has its ending, and must be refused by name. */
  private static boolean isParquet(Path file) throws IOException {
    if (ENDING.matcher(name(file)).matches()) {
      return true;
    }
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return ParquetTable.opens(in.readNBytes(SIGNATURE_BYTES));
    }
  }

  private static boolean isNamedByAWriter(Part part) {
    return !part.partition.isEmpty() || NAME_OF_A_PART.matcher(name(part.file)).matches();
  }

  /** A plus is itself, as in J0530+12, and so is a percent sign that begins no escape. */
  private static String decoded(String text) {
    return ESCAPES
        .matcher(text)
        .replaceAll(run -> Matcher.quoteReplacement(URLDecoder.decode(run.group(), UTF_8)))
        .strip();
  }

  private static String name(Path entry) {
    return String.valueOf(entry.getFileName());
  }
}
