package org.coeval.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.math3.stat.StatUtils;
import org.coeval.Bench;
import org.coeval.isochrone.store.ImportOptions;
import org.coeval.numeric.Interval;

/**
 * Ages and distances of real open clusters, fitted with no option but the grid, against the
 * consensus of published catalogues.
 *
 * <p>Arguments: DATA_FOLDER EVERY SEEDS [SETTING=VALUE...]. The folder is that of
 * COEVAL_REFERENCE_DATA. One benchmark cluster in EVERY is fitted, and the eight of independent age
 * always. With several SEEDS, the figures are those of the first.
 */
public final class OpenClusterStudy {
  private static final List<String> CATALOGUES =
      List.of("bossini19", "cantat20", "dias21", "hunt23", "cavallo24", "mimo25");

  /** The consensus is itself good to about this, in dex. */
  private static final double CONSENSUS_ERROR = 0.1;

  /** A row of reference.csv, and its case in result.json. */
  private record Fitted(Map<String, String> reference, JsonNode result) {
    double published(String column) {
      String cell = reference.get(column);
      return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
    }

    double off(String parameter, String key) {
      JsonNode estimate = result.at("/parameters/" + parameter);
      return (estimate.has(key) ? estimate.get(key) : estimate.get("value")).asDouble()
          - published(parameter);
    }

    double sigma() {
      return result.at("/parameters/logage/sigma").asDouble();
    }
  }

  private OpenClusterStudy() {}

  /** Prints the figures of docs/accuracy.md, and where the run is. */
  public static void main(String[] arguments) throws IOException {
    Path data = Path.of(arguments[0]);
    Path survey = data.resolve("clusters/open-survey");
    List<Map<String, String>> all =
        CampaignOfFiles.rows(survey.resolve("reference.csv")).stream()
            .filter(row -> row.get("benchmark").equals("1"))
            .toList();
    int every = Integer.parseInt(arguments[1]);
    List<Map<String, String>> chosen =
        IntStream.range(0, all.size())
            .filter(i -> i % every == 0 || !all.get(i).get("independent_logage").isEmpty())
            .mapToObj(all::get)
            .toList();
    CampaignOfFiles campaign =
        new CampaignOfFiles(Arrays.copyOfRange(arguments, 3, arguments.length));
    Path grid =
        campaign.grid(
            "parsec", data.resolve("isochrones/parsec/cmd36-gaia-edr3"), ImportOptions.DEFAULT);
    Map<String, Path> files = split(survey.resolve("members.csv.gz"), campaign.folder());
    int seeds = Integer.parseInt(arguments[2]);
    for (int seed = 1; seed <= seeds; seed++) {
      for (Map<String, String> row : chosen) {
        String name = row.get("name");
        campaign.add(
            Map.of(
                "name",
                seed == 1 ? name : name + " " + seed,
                "seed",
                seed,
                "catalogue",
                files.get(name).toString(),
                "isochrones",
                grid.toString()));
      }
    }
    JsonNode cases = campaign.run();
    report(
        IntStream.range(0, chosen.size())
            .mapToObj(i -> new Fitted(chosen.get(i), cases.get(i)))
            .toList());
    if (seeds > 1) {
      compareSeeds(cases, campaign.heights(), seeds);
    }
  }

  private static void compareSeeds(JsonNode cases, double[] heights, int seeds) {
    int clusters = heights.length / seeds;
    Function<IntToDoubleFunction, double[]> range =
        value ->
            IntStream.range(0, clusters)
                .mapToObj(
                    cluster ->
                        IntStream.range(0, seeds)
                            .mapToDouble(seed -> value.applyAsDouble(seed * clusters + cluster))
                            .summaryStatistics())
                .mapToDouble(all -> all.getMax() - all.getMin())
                .toArray();
    Bench.print(
        "%d seeds reach the same height, within 1, on %.1f%%",
        seeds, 100 - percentOver(range.apply(index -> heights[index]), 1));
    for (String parameter : List.of("logage", "feh", "modulus", "av")) {
      String path = "/parameters/" + parameter;
      double[] ranges =
          range.apply(
              index ->
                  cases.get(index).at(path + "/value").asDouble()
                      / cases.get(index % clusters).at(path + "/sigma").asDouble());
      Bench.print(
          "Their %s spans under a fifth of a sigma on %.1f%%; median %.2f",
          parameter, 100 - percentOver(ranges, 0.2), Bench.median(ranges));
    }
  }

  private static Map<String, Path> split(Path table, Path folder) throws IOException {
    List<String> lines;
    try (InputStream in = new GZIPInputStream(Files.newInputStream(table))) {
      lines = new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    }
    Map<String, Path> files = new HashMap<>();
    for (Map.Entry<String, List<String>> cluster :
        lines.stream()
            .skip(1)
            .collect(Collectors.groupingBy(line -> line.substring(0, line.indexOf(','))))
            .entrySet()) {
      files.put(
          cluster.getKey(),
          Files.write(
              folder.resolve(cluster.getKey() + ".csv"),
              Bench.joined(lines.subList(0, 1), cluster.getValue())));
    }
    return files;
  }

  private static void report(List<Fitted> fits) {
    Bench.print(
        "%-22s %5s %6s %6s %6s %6s %8s", "", "count", "rms", "mean", "> 0.5", "> 1", "modulus");
    for (String key : List.of("peak", "value")) {
      line("Coeval's " + key, fits, fit -> fit.off("logage", key), fit -> fit.off("modulus", key));
    }
    double[] edges = {6, 7.4, 8, 8.5, 9, 10.2};
    for (int band = 1; band < edges.length; band++) {
      Interval ages = new Interval(edges[band - 1], edges[band] - 1e-9);
      List<Fitted> some =
          fits.stream().filter(fit -> ages.contains(fit.published("logage"))).toList();
      String name = "log age " + edges[band - 1] + " to " + edges[band];
      line(name, some, fit -> fit.off("logage", "value"), fit -> fit.off("modulus", "value"));
      Bench.print(
          "  peak %.2f; %s",
          rms(values(some, fit -> fit.off("logage", "peak"))),
          CATALOGUES.stream()
              .map(
                  one ->
                      String.format(
                          Locale.ROOT,
                          "%s %.2f",
                          one,
                          rms(values(some, fit -> againstOthers(fit, one, "_logage")))))
              .collect(Collectors.joining(", ")));
    }
    for (String one : CATALOGUES) {
      line(
          one,
          fits,
          fit -> againstOthers(fit, one, "_logage"),
          fit -> againstOthers(fit, one, "_dm"));
    }
    for (String key : List.of("peak", "value")) {
      double[] off =
          values(
              fits,
              fit ->
                  fit.off("logage", key)
                      + fit.published("logage")
                      - fit.published("independent_logage"));
      Bench.print(
          "Independent ages, %s: %.3f dex rms; %s",
          key,
          rms(off),
          DoubleStream.of(off).mapToObj(one -> String.format(Locale.ROOT, "%+.2f", one)).toList());
    }
    double[] pulls =
        values(fits, fit -> fit.off("logage", "value") / Math.hypot(fit.sigma(), CONSENSUS_ERROR));
    Bench.print(
        "Median sigma %.3f dex; within 1 sigma %.1f%%, beyond 3 sigma %.1f%%",
        Bench.median(values(fits, Fitted::sigma)),
        100 - percentOver(pulls, 1),
        percentOver(pulls, 3));
    Predicate<Fitted> warned =
        fit -> fit.result.get("warnings").findValuesAsText("severity").contains("warning");
    line(
        "With a warning",
        fits.stream().filter(warned).toList(),
        fit -> fit.off("logage", "value"),
        fit -> fit.off("modulus", "value"));
    line(
        "Without",
        fits.stream().filter(warned.negate()).toList(),
        fit -> fit.off("logage", "value"),
        fit -> fit.off("modulus", "value"));
    Bench.print(
        "Warnings: %s",
        fits.stream()
            .flatMap(fit -> fit.result.get("warnings").valueStream())
            .filter(one -> one.get("severity").asText().equals("warning"))
            .collect(
                Collectors.groupingBy(
                    one -> one.get("code").asText(), TreeMap::new, Collectors.counting())));
    Bench.print(
        "Worst: %s",
        fits.stream()
            .sorted(Comparator.comparingDouble(fit -> -Math.abs(fit.off("logage", "value"))))
            .limit(20)
            .map(
                fit ->
                    String.format(
                        Locale.ROOT,
                        "%s %+.2f",
                        fit.reference.get("name"),
                        fit.off("logage", "value")))
            .collect(Collectors.joining(", ")));
  }

  /** A catalogue is part of the consensus, so it is held to the median of the others. */
  private static double againstOthers(Fitted fit, String catalogue, String column) {
    return fit.published(catalogue + column)
        - Bench.median(
            CATALOGUES.stream()
                .filter(other -> !other.equals(catalogue))
                .mapToDouble(other -> fit.published(other + column))
                .filter(Double::isFinite)
                .toArray());
  }

  private static void line(
      String name,
      List<Fitted> fits,
      ToDoubleFunction<Fitted> age,
      ToDoubleFunction<Fitted> modulus) {
    double[] off = values(fits, age);
    Bench.print(
        "%-22s %5d %6.3f %+6.2f %5.1f%% %6d %8.3f",
        name,
        off.length,
        rms(off),
        StatUtils.mean(off),
        percentOver(off, 0.5),
        Math.round(percentOver(off, 1) * off.length / 100),
        rms(values(fits, modulus)));
  }

  private static double[] values(List<Fitted> fits, ToDoubleFunction<Fitted> value) {
    return fits.stream().mapToDouble(value).filter(Double::isFinite).toArray();
  }

  private static double rms(double[] values) {
    return Math.sqrt(StatUtils.sumSq(values) / values.length);
  }

  private static double percentOver(double[] values, double limit) {
    return 100.0
        * DoubleStream.of(values).filter(value -> Math.abs(value) > limit).count()
        / values.length;
  }
}
