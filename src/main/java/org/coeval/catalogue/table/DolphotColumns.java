package org.coeval.catalogue.table;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coeval.input.InputException;
import org.coeval.input.SmallText;
import org.coeval.input.Warning;

/**
 * Names the columns of DOLPHOT's output from the {@code .columns} file beside it. That has a line
 * for each: {@code 3. Object X position}, {@code 16. Instrumental VEGAMAG magnitude, ACS_F555W} for
 * all of a filter's images, or {@code 42. Chi, IMAGE (ACS_F555W, 340.0 sec)} for one.
 */
final class DolphotColumns implements RowSink {
  private static final int LARGEST_MEGABYTES = 4;
  private static final Pattern PACKED = Pattern.compile("(?i)\\.(gz|bz2|xz|zst|lz4|z|zip)$");
  private static final Pattern LINE = Pattern.compile("\\s*+(\\d{1,6})\\.\\s++(.*)");
  private static final Pattern OF_PHOTOMETRY = Pattern.compile("([^(,]++), ++(.+)");
  private static final Pattern FILTER = Pattern.compile("(?i)([a-z]\\w*_)?F\\d{3}\\w*");
  private static final Pattern FILTER_OF_AN_IMAGE = Pattern.compile("\\((\\w++),[^()]*+\\)$");

  /** By how a description begins. The names are those of the usual FITS tables of DOLPHOT. */
  private static final Map<String, String> NAMES =
      Map.ofEntries(
          Map.entry("extension", "EXT"),
          Map.entry("chip", "CHIP"),
          Map.entry("object x", "X"),
          Map.entry("object y", "Y"),
          Map.entry("chi", "CHI"),
          Map.entry("signal-to-noise", "SNR"),
          Map.entry("object sharpness", "SHARP"),
          Map.entry("sharpness", "SHARP"),
          Map.entry("object roundness", "ROUND"),
          Map.entry("roundness", "ROUND"),
          Map.entry("direction", "DIRECTION"),
          Map.entry("crowding", "CROWD"),
          Map.entry("object type", "TYPE"),
          Map.entry("pass", "PASS"),
          Map.entry("total counts", "COUNTS"),
          Map.entry("measured counts", "COUNTS"),
          Map.entry("total sky", "SKY"),
          Map.entry("measured sky", "SKY"),
          Map.entry("normalized count rate", "RATE"),
          Map.entry("normalized count rate uncertainty", "RATERR"),
          Map.entry("instrumental vegamag", "VEGA"),
          Map.entry("instrumental abmag", "AB"),
          Map.entry("instrumental magnitude", "MAG"),
          Map.entry("transformed", "UBVRI"),
          Map.entry("magnitude uncertainty", "ERR"),
          Map.entry("photometry quality flag", "FLAG"));

  /** What a column holds, and of which filter or image; that is empty for the star as a whole. */
  private record Described(String quantity, String source) {
    static Described of(String text) {
      Matcher parts = OF_PHOTOMETRY.matcher(text);
      return parts.matches()
          ? new Described(parts.group(1), parts.group(2))
          : new Described(text, "");
    }

    String name() {
      return NAMES.entrySet().stream()
          .filter(known -> quantity.toLowerCase(Locale.ROOT).startsWith(known.getKey()))
          .max(Comparator.comparingInt(known -> known.getKey().length()))
          .map(Map.Entry::getValue)
          .orElseGet(() -> quantity.replaceAll("\\W+", "_"));
    }
  }

  private final Path file;
  private final RowSink sink;

  private DolphotColumns(Path file, RowSink sink) {
    this.file = file;
    this.sink = sink;
  }

  /** The sink itself, unless there is such a file beside the table. */
  static RowSink beside(Path table, RowSink sink) {
    String name = Objects.toString(table.getFileName(), "");
    return Stream.of(name, PACKED.matcher(name).replaceFirst(""))
        .map(stem -> table.resolveSibling(stem + ".columns"))
        .filter(Files::isRegularFile)
        .findFirst()
        .<RowSink>map(file -> new DolphotColumns(file, sink))
        .orElse(sink);
  }

  /** A table's own names come first. */
  @Override
  public void start(Heading heading) {
    List<String> names =
        heading.names().stream().allMatch(String::isEmpty) ? names(described()) : List.of();
    if (!names.isEmpty() && names.size() != heading.names().size()) {
      throw new InputException(
          "its rows have %d columns, but %s describes %d. Put the right file beside it, or move"
              + " that one away.",
          heading.names().size(), file.getFileName(), names.size());
    }
    sink.start(names.isEmpty() ? heading : new Heading("DOLPHOT", names, heading.units()));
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
  public void accept(Row row) {
    sink.accept(row);
  }

  /** Empty if another program wrote the file. */
  private List<Described> described() {
    List<Described> columns = new ArrayList<>();
    for (String line :
        SmallText.lines(file, SmallText.load(file, "list of columns", LARGEST_MEGABYTES))) {
      Matcher parts = LINE.matcher(line.stripTrailing());
      if (parts.matches() && Integer.parseInt(parts.group(1)) == columns.size() + 1) {
        columns.add(Described.of(parts.group(2)));
      } else if (!line.isBlank() && !columns.isEmpty()) {
        throw new InputException(
            "%s has '%.40s' where column %d should be described. Copy that file again.",
            file.getFileName(), line, columns.size() + 1);
      }
    }
    return columns;
  }

  /** DOLPHOT combines nothing for a filter with one image, so that image stands for the filter. */
  private static List<String> names(List<Described> columns) {
    Map<String, List<String>> sources = new HashMap<>();
    columns.stream()
        .map(Described::source)
        .filter(source -> !source.isEmpty())
        .distinct()
        .forEach(one -> sources.computeIfAbsent(filter(one), first -> new ArrayList<>()).add(one));
    Map<String, String> prefixes = new HashMap<>();
    int images = 0;
    for (Described column : columns) {
      String source = column.source;
      if (!source.isEmpty() && !prefixes.containsKey(source)) {
        String filter = filter(source);
        images += source.equals(filter) ? 0 : 1;
        boolean isAlone = !filter.isEmpty() && sources.getOrDefault(filter, List.of()).size() == 1;
        prefixes.put(source, (isAlone || source.equals(filter) ? filter : "IMAGE" + images) + "_");
      }
    }
    return columns.stream().map(one -> prefixes.getOrDefault(one.source, "") + one.name()).toList();
  }

  /** Empty for an image from a camera that DOLPHOT does not know. */
  private static String filter(String source) {
    Matcher ofImage = FILTER_OF_AN_IMAGE.matcher(source);
    String filter = ofImage.find() ? ofImage.group(1) : source;
    return FILTER.matcher(filter).matches() ? filter : "";
  }
}
