package org.coeval.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.coeval.Bench;
import org.coeval.Clusters;
import org.coeval.CsvRows;
import org.coeval.numeric.Interval;
import org.coeval.output.ResultJson;
import org.coeval.store.JournalIndex;
import org.coeval.store.Json;
import org.coeval.store.Key;
import org.coeval.store.RunFolder;

/**
 * Ages and distances of real open clusters, fitted with no option but the grid, against the
 * consensus of published catalogues.
 *
 * <p>Arguments: DATA_FOLDER RUN [RUN...]. The folder is that of COEVAL_REFERENCE_DATA, and each RUN
 * a survey of its open-survey. The figures are those of the first; the others are for other seeds.
 */
public final class OpenClusterStudy {
  private static final List<String> CATALOGUES =
      List.of("bossini19", "cantat20", "dias21", "hunt23", "cavallo24", "mimo25");

  /** The consensus is itself good to about this, in dex. */
  private static final double CONSENSUS_ERROR = 0.1;

  /** A row of reference.csv, its case in result.json, and the log-posterior at its peak. */
  private record Fitted(Map<String, String> reference, JsonNode result, double height) {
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

  /** Prints the figures of docs/accuracy.md. */
  public static void main(String[] arguments) throws IOException {
    Map<String, Map<String, String>> benchmark =
        CsvRows.of(Path.of(arguments[0], "clusters/open-survey/reference.csv")).stream()
            .filter(row -> row.get("benchmark").equals("1"))
            .collect(Collectors.toMap(row -> row.get("name"), row -> row));
    List<List<Fitted>> seeds = new ArrayList<>();
    for (String run : List.of(arguments).subList(1, arguments.length)) {
      seeds.add(read(RunFolder.open(Path.of(run)), benchmark));
    }
    report(seeds.get(0));
    if (seeds.size() > 1) {
      compareSeeds(seeds);
    }
  }

  private static List<Fitted> read(RunFolder run, Map<String, Map<String, String>> benchmark)
      throws IOException {
    JsonNode cases = Json.read(run.path().resolve(ResultJson.FILE)).get("cases");
    JournalIndex journal = run.journal().index(Clusters.PARAMETERS);
    List<Fitted> fits = new ArrayList<>();
    for (int index = 0; index < cases.size(); index++) {
      Map<String, String> reference = benchmark.get(cases.get(index).get("name").asText());
      if (reference != null) {
        fits.add(
            new Fitted(
                reference,
                cases.get(index),
                journal.read(new Key(index, 0, 0)).orElseThrow().solution().best().logPosterior()));
      }
    }
    return fits;
  }

  private static void compareSeeds(List<List<Fitted>> seeds) {
    Bench.print(
        "%d seeds reach the same height, within 1, on %.1f%%",
        seeds.size(), 100 - percentOver(ranges(seeds, Fitted::height), 1));
    for (String parameter : List.of("logage", "feh", "modulus", "av")) {
      String path = "/parameters/" + parameter;
      double[] spans =
          MathArrays.ebeDivide(
              ranges(seeds, fit -> fit.result.at(path + "/value").asDouble()),
              values(seeds.get(0), fit -> fit.result.at(path + "/sigma").asDouble()));
      Bench.print(
          "Their %s spans under a fifth of a sigma on %.1f%%; median %.2f",
          parameter, 100 - percentOver(spans, 0.2), Bench.median(spans));
    }
  }

  /** For each cluster, the largest value over the seeds less the smallest. */
  private static double[] ranges(List<List<Fitted>> seeds, ToDoubleFunction<Fitted> value) {
    return IntStream.range(0, seeds.get(0).size())
        .mapToObj(
            cluster ->
                seeds.stream()
                    .map(fits -> fits.get(cluster))
                    .mapToDouble(value)
                    .summaryStatistics())
        .mapToDouble(all -> all.getMax() - all.getMin())
        .toArray();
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
