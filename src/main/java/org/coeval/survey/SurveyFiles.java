package org.coeval.survey;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coeval.catalogue.table.ParquetFolder;
import org.coeval.input.InputException;
import org.coeval.settings.ColourCorrection;
import org.coeval.settings.Setting;
import org.coeval.settings.Settings;

/** Finds the tables that a survey names, and a name for each. */
final class SurveyFiles {
  private static final Pattern ENDINGS =
      Pattern.compile("(?i)(?<=.)(\\.[a-z]{2,7})?(\\.tar)?(\\.(gz|bz2|xz|zip|zst|lz4|z|tgz))?$");

  /** A query that fetch kept, DOLPHOT's notes, checksums, backups and unfinished downloads. */
  private static final Pattern BESIDE_A_TABLE =
      Pattern.compile(
          "(?i).*\\.(adql|columns|info|apcor|psfs|warnings|md5|sha\\d+|crc|bak|part|crdownload)|.*~"
              + "|~\\$.*|_SUCCESS|_(common_)?metadata|(md5|sha\\d+)sums?(\\.txt)?|thumbs\\.db|desktop\\.ini");

  /** The settings that name a file which may lie among the clusters'. */
  private static final List<String> OTHER_INPUTS =
      List.of("priors", "field-catalogue", "completeness-table", ColourCorrection.KEY);

  private final Set<Path> otherInputs = new HashSet<>();
  private final List<Path> tables = new ArrayList<>();
  private final List<String> passedOver = new ArrayList<>();

  /** A folder stands for the tables in it, unless it holds the parts of one. */
  SurveyFiles(Settings settings) throws IOException {
    for (String key : OTHER_INPUTS) {
      settings.find(key).ifPresent(given -> otherInputs.add(whole(given.path())));
    }
    List<Setting> named = settings.find("catalogue").map(Setting::items).orElse(List.of());
    for (Setting given : named) {
      Path path = given.path();
      if (isFolderOfTables(path)) {
        addFolder(path);
      } else if (!Files.exists(path) && !given.text().equals("-")) {
        throw new InputException("%s: there is no such file. Check the path.", path);
      } else if (named.size() > 1) {
        // The shell may have listed a whole folder.
        addIfTable(path);
      } else {
        tables.add(path);
      }
    }
    if (tables.isEmpty()) {
      throw new InputException(
          "%sname a table and its column of cluster names, or a file for each cluster: coeval"
              + " survey TABLE --by COLUMN",
          named.isEmpty() ? "" : "no table is in " + named.get(0).path() + ", so ");
    }
  }

  List<Path> tables() {
    return tables;
  }

  /** The names of what lies among them, but for hidden files. */
  List<String> passedOver() {
    return passedOver;
  }

  /**
   * Each file's name without its endings. Files that would share one get as much of their paths as
   * tells them apart.
   */
  static List<String> names(List<Path> files) {
    if (files.stream().map(SurveyFiles::whole).distinct().count() < files.size()) {
      throw new InputException("a file is given twice. Name each once.");
    }
    int[] parts = new int[files.size()];
    while (true) {
      List<String> names =
          IntStream.range(0, parts.length).mapToObj(i -> name(files.get(i), parts[i])).toList();
      Map<String, Long> uses =
          names.stream().collect(Collectors.groupingBy(name -> name, Collectors.counting()));
      if (uses.size() == names.size()) {
        return names;
      }
      for (int i = 0; i < parts.length; i++) {
        parts[i] += uses.getOrDefault(names.get(i), 0L) > 1 ? 1 : 0;
      }
    }
  }

  private void addFolder(Path folder) throws IOException {
    try (Stream<Path> inside = Files.list(folder)) {
      for (Path path : inside.filter(one -> !lastParts(one, 1).startsWith(".")).sorted().toList()) {
        addIfTable(path);
      }
    }
  }

  private void addIfTable(Path path) {
    String name = lastParts(path, 1);
    if (isFolderOfTables(path)
        || BESIDE_A_TABLE.matcher(name).matches()
        || otherInputs.contains(whole(path))) {
      passedOver.add(name);
    } else {
      tables.add(path);
    }
  }

  private static boolean isFolderOfTables(Path path) {
    return Files.isDirectory(path) && !ParquetFolder.isOne(path);
  }

  /** With no parts of its path, it loses its endings too. Beyond all of them, it keeps its root. */
  private static String name(Path file, int parts) {
    if (parts > whole(file).getNameCount()) {
      return whole(file).toString();
    }
    return parts == 0
        ? ENDINGS.matcher(lastParts(file, 1)).replaceFirst("")
        : lastParts(file, parts);
  }

  private static Path whole(Path file) {
    return file.toAbsolutePath().normalize();
  }

  private static String lastParts(Path file, int count) {
    Path whole = whole(file);
    return whole
        .subpath(Math.max(0, whole.getNameCount() - count), whole.getNameCount())
        .toString()
        .replace(File.separatorChar, '/');
  }
}
