package org.coeval.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A table of simulated clusters, with their names in its first column, and each one's age in Gyr.
 */
record SurveyTable(Path home, String header, List<String> lines, Map<String, Double> ages) {
  static final int STARS = 120;

  static SurveyTable of(Shell shell, Map<String, Double> ages) {
    String header = "";
    List<String> lines = new ArrayList<>();
    for (Map.Entry<String, Double> cluster : new TreeMap<>(ages).entrySet()) {
      List<String> own =
          shell
              .ok(
                  "simulate --feh 0 --offset 10 --excess 0.1 --errors 0.01 --magnitudes :15 --stars"
                      + " "
                      + STARS
                      + " --age "
                      + cluster.getValue())
              .out()
              .lines()
              .toList();
      header = "Cluster," + own.get(0);
      own.stream().skip(1).forEach(line -> lines.add(cluster.getKey() + "," + line));
    }
    return new SurveyTable(shell.home(), header, lines, ages);
  }

  SurveyTable with(List<String> other) {
    return new SurveyTable(home, header, other, ages);
  }

  SurveyTable only(String... names) {
    return with(
        lines.stream().filter(line -> List.of(names).contains(line.split(",", 2)[0])).toList());
  }

  void write(String name) throws IOException {
    Files.write(home.resolve(name), Stream.concat(Stream.of(header), lines.stream()).toList());
  }
}
