package org.coeval.survey;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coeval.input.InputException;
import org.coeval.settings.Setting;
import org.coeval.settings.Settings;

/** Finds the tables that a survey names, and a name for each. */
final class SurveyFiles {
  private static final Pattern ENDINGS =
      Pattern.compile("(?i)(?<=.)(\\.[a-z]{2,7})?(\\.(gz|bz2|xz|zip))?$");

  private SurveyFiles() {}

  /** A folder stands for the files in it that are not hidden. */
  static List<Path> of(Settings settings) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Setting given : settings.find("catalogue").map(Setting::items).orElse(List.of())) {
      Path path = given.path();
      if (Files.isDirectory(path)) {
        try (Stream<Path> inside = Files.list(path)) {
          inside
              .filter(file -> Files.isRegularFile(file) && !lastParts(file, 1).startsWith("."))
              .sorted()
              .forEach(files::add);
        }
      } else if (Files.exists(path) || given.text().equals("-")) {
        files.add(path);
      } else {
        throw new InputException("%s: there is no such file. Check the path.", path);
      }
    }
    if (files.isEmpty()) {
      throw new InputException(
          "name a table and its column of cluster names, or a file for each cluster: coeval survey"
              + " TABLE --by COLUMN");
    }
    return files;
  }

  /** Each file's name without its endings, or as much of its path as tells them all apart. */
  static List<String> names(List<Path> files) {
    List<String> names =
        files.stream().map(file -> ENDINGS.matcher(lastParts(file, 1)).replaceFirst("")).toList();
    int deepest =
        files.stream().mapToInt(file -> file.toAbsolutePath().getNameCount()).max().orElseThrow();
    for (int count = 1; Set.copyOf(names).size() < files.size(); count++) {
      if (count > deepest) {
        throw new InputException("a file is given twice. Name each once.");
      }
      int parts = count;
      names = files.stream().map(file -> lastParts(file, parts)).toList();
    }
    return names;
  }

  private static String lastParts(Path file, int count) {
    Path whole = file.toAbsolutePath().normalize();
    return whole
        .subpath(Math.max(0, whole.getNameCount() - count), whole.getNameCount())
        .toString()
        .replace(File.separatorChar, '/');
  }
}
