package org.coeval.likelihood;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.math3.stat.StatUtils;
import org.coeval.Bench;
import org.coeval.CsvRows;
import org.coeval.numeric.Thinning;

/**
 * Coeval beside ASteCA on real open clusters, evenly chosen from the benchmark. They run at the
 * same time, on a core each. Coeval fits several copies of each cluster, to last about as long.
 *
 * <p>Arguments: ASTECA_COPY PARSEC_FOLDER DATA_FOLDER CLUSTERS [PYTHON].
 */
public final class SurveyPeerStudy {
  private static final int COPIES = 5;

  private record Fit(String name, double seconds, double logAge, double modulus) {}

  private SurveyPeerStudy() {}

  /**
   * Prints each program's time and errors. ASteCA's time leaves its start-up out; Coeval's includes
   * it.
   */
  public static void main(String[] arguments) throws IOException {
    Bench bench = Bench.create();
    Peer peer =
        Peer.prepare(
            bench, arguments[0], arguments[1], arguments.length > 4 ? arguments[4] : "python3");
    Path data = Path.of(arguments[2], "clusters/open-survey");
    Map<String, Map<String, String>> chosen =
        Thinning.evenly(
                CsvRows.of(data.resolve("reference.csv")).stream()
                    .filter(row -> row.get("benchmark").equals("1"))
                    .toList(),
                Integer.parseInt(arguments[3]))
            .stream()
            .collect(Collectors.toMap(row -> row.get("name"), row -> row));
    writeTables(data.resolve("members.csv.gz"), chosen.keySet(), bench.folder());

    Process asteca = bench.start(Bench.joined(peer.command(), List.of("survey", "members.csv")));
    double seconds =
        bench
                .time(
                    Bench.joined(
                        List.of("taskset", "-c", "1"),
                        Bench.coeval(
                            "survey copies.csv --by Cluster --isochrones parsec.grid --out run"
                                + " --parallax-zero-point 0")))
                .seconds()
            / COPIES
            / chosen.size();
    List<Fit> theirs =
        asteca
            .inputReader()
            .lines()
            .map(line -> line.split(" "))
            .map(
                words ->
                    new Fit(
                        words[0],
                        Double.parseDouble(words[1]),
                        Double.parseDouble(words[2]),
                        Double.parseDouble(words[3])))
            .toList();
    List<Fit> ours =
        CsvRows.of(bench.folder().resolve("run/clusters.csv")).stream()
            .map(
                row ->
                    new Fit(
                        row.get("cluster").substring(2),
                        seconds,
                        Double.parseDouble(row.get("logage")),
                        Double.parseDouble(row.get("modulus"))))
            .toList();
    double slower = report("ASteCA", theirs, chosen);
    Bench.print("Coeval is %.1f times as fast.", slower / report("Coeval", ours, chosen));
  }

  private static void writeTables(Path members, Set<String> names, Path folder) throws IOException {
    List<String> lines;
    try (InputStream in = new GZIPInputStream(Files.newInputStream(members))) {
      lines = new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    }
    List<String> rows =
        lines.stream()
            .filter(line -> names.contains(line.substring(0, line.indexOf(','))))
            .toList();
    Files.write(folder.resolve("members.csv"), Bench.joined(lines.subList(0, 1), rows));
    Files.write(
        folder.resolve("copies.csv"),
        Bench.joined(
            lines.subList(0, 1),
            IntStream.range(0, COPIES)
                .boxed()
                .flatMap(copy -> rows.stream().map(row -> copy + "x" + row))
                .toList()));
  }

  /** Returns the mean time of a fit. */
  private static double report(
      String program, List<Fit> fits, Map<String, Map<String, String>> published) {
    double seconds = fits.stream().mapToDouble(Fit::seconds).average().orElseThrow();
    Bench.print(
        "%s: %d fits, %.2f s each; %.3f dex and %.3f mag rms from the consensus",
        program,
        fits.size(),
        seconds,
        rms(fits, fit -> fit.logAge - Double.parseDouble(published.get(fit.name).get("logage"))),
        rms(fits, fit -> fit.modulus - Double.parseDouble(published.get(fit.name).get("modulus"))));
    return seconds;
  }

  private static double rms(List<Fit> fits, ToDoubleFunction<Fit> off) {
    return Math.sqrt(StatUtils.sumSq(fits.stream().mapToDouble(off).toArray()) / fits.size());
  }
}
