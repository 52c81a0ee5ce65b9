package org.coeval.run;

import static org.coeval.model.ClusterParameters.AV;
import static org.coeval.model.ClusterParameters.FEH;
import static org.coeval.model.ClusterParameters.LOGAGE;
import static org.coeval.model.ClusterParameters.MODULUS;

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
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.parameter.Parameter;
import org.coeval.plan.Home;
import org.coeval.run.OpenClusterFits.Fitted;

/**
 * Real open clusters on one grid or more, against the consensus of published catalogues, and
 * against the ages and metallicities that are known from other evidence. No cluster tests its own
 * calibration.
 *
 * <p>Arguments: DATA_FOLDER SEQUENCE_FOLDER SEEDS GRID [GRID...]. The folders are that of
 * COEVAL_REFERENCE_DATA, and the one that SequenceStudy wrote. The figures are those of the first
 * seed.
 */
public final class OpenClusterStudy {
  private static final List<String> CATALOGUES =
      List.of("bossini19", "cantat20", "dias21", "hunt23", "cavallo24", "mimo25");

  /** The consensus is itself good to about this, and the spectra too, in dex. */
  private static final double CONSENSUS_ERROR = 0.1;

  private static final double SPECTRA_ERROR = 0.04;
  private static final double[] AGE_EDGES = {6, 7.4, 8, 8.5, 9, 10.2};

  private static final Predicate<Map<String, String>> BENCHMARK =
      row -> row.get("benchmark").equals("1");
  private static final Predicate<Map<String, String>> SPECTRA =
      row -> row.get("feh_benchmark").equals("1");
  private static final Predicate<Map<String, String>> YOUNG =
      row ->
          Double.parseDouble(row.get("logage")) < AGE_EDGES[1]
              && Integer.parseInt(row.get("catalogues")) >= 4;

  private OpenClusterStudy() {}

  /** Prints the figures of docs/accuracy.md. */
  public static void main(String[] arguments) throws IOException {
    OpenClusterFits clusters = new OpenClusterFits(Path.of(arguments[0]), Path.of(arguments[1]));
    List<List<Fitted>> grids = new ArrayList<>();
    for (String name : List.of(arguments).subList(3, arguments.length)) {
      IsochroneGrid grid = Clusters.EDITION.checked(Home.locate().grids().open(name));
      List<Fitted> all = clusters.of(grid, BENCHMARK.or(SPECTRA).or(YOUNG), "galaxy", 1);
      List<List<Fitted>> seeds = new ArrayList<>(List.of(those(all, BENCHMARK)));
      grids.add(seeds.get(0));
      Bench.print("%n%s", name);
      reportAges(seeds.get(0));
      reportDust(all);
      reportMetallicities("galaxy", those(all, SPECTRA));
      reportMetallicities("solar", clusters.of(grid, SPECTRA, "solar", 1));
      for (int seed = 2; seed <= Integer.parseInt(arguments[2]); seed++) {
        seeds.add(clusters.of(grid, BENCHMARK, "galaxy", seed));
      }
      if (seeds.size() > 1) {
        compareSeeds(seeds);
      }
    }
    reportCatalogues(grids.get(0));
    grids.stream().skip(1).forEach(other -> compareGrids(grids.get(0), other));
  }

  private static void reportAges(List<Fitted> fits) {
    ToDoubleFunction<Fitted> age = fit -> fit.off(LOGAGE, "logage");
    line("Coeval", fits, age, fit -> fit.off(MODULUS, "modulus"));
    line(
        "Its peak",
        fits,
        fit -> fit.estimates().get(LOGAGE).peak() - fit.published("logage"),
        fit -> fit.estimates().get(MODULUS).peak() - fit.published("modulus"));
    double[] independent = values(fits, fit -> fit.off(LOGAGE, "independent_logage"));
    Bench.print(
        "%d independent ages: %.3f dex rms; %s",
        independent.length,
        rms(independent),
        worst(fits, fit -> fit.off(LOGAGE, "independent_logage")));
    double[] pulls =
        values(
            fits,
            fit ->
                age.applyAsDouble(fit)
                    / Math.hypot(fit.estimates().get(LOGAGE).sigma(), CONSENSUS_ERROR));
    Bench.print(
        "Median sigma %.3f dex; within 1 sigma %.1f%%, beyond 3 sigma %.1f%%",
        Bench.median(values(fits, fit -> fit.estimates().get(LOGAGE).sigma())),
        100 - percentOver(pulls, 1),
        percentOver(pulls, 3));
    Map<Boolean, List<Fitted>> quiet =
        fits.stream().collect(Collectors.partitioningBy(fit -> fit.warnings().isEmpty()));
    Bench.print(
        "%d with a warning: %.3f dex rms; the rest %.3f; %s",
        quiet.get(false).size(),
        rms(values(quiet.get(false), age)),
        rms(values(quiet.get(true), age)),
        fits.stream()
            .flatMap(fit -> fit.warnings().stream())
            .collect(Collectors.groupingBy(code -> code, TreeMap::new, Collectors.counting())));
    Bench.print("Worst: %s", worst(fits, age));
  }

  private static void reportDust(List<Fitted> all) {
    double[] off = values(those(all, BENCHMARK), fit -> fit.off(AV, "av"));
    double[] young = values(those(all, YOUNG), fit -> fit.off(AV, "av"));
    Bench.print(
        "A_V less the consensus: median %+.2f, rms %.2f. Of %d young clusters %.0f%% are within"
            + " 0.5",
        Bench.median(off), rms(off), young.length, 100 - percentOver(young, 0.5));
    all.stream()
        .filter(fit -> List.of("Melotte_22", "NGC_2682").contains(fit.name()))
        .forEach(
            fit -> Bench.print("%s has A_V = %.3f", fit.name(), fit.estimates().get(AV).value()));
  }

  private static void reportMetallicities(String prior, List<Fitted> fits) {
    ToDoubleFunction<Fitted> error = fit -> fit.off(FEH, "feh");
    double[] pulls =
        values(
            fits,
            fit ->
                error.applyAsDouble(fit)
                    / Math.hypot(fit.estimates().get(FEH).sigma(), SPECTRA_ERROR));
    Bench.print(
        "%d [Fe/H], prior %s: %.3f rms, mean %+.3f; within 1 sigma %.0f%%, %d beyond 3; %s",
        fits.size(),
        prior,
        rms(values(fits, error)),
        StatUtils.mean(values(fits, error)),
        100 - percentOver(pulls, 1),
        Math.round(percentOver(pulls, 3) * pulls.length / 100),
        worst(fits, error));
  }

  private static void reportCatalogues(List<Fitted> fits) {
    Bench.print("%nEach catalogue against the others");
    CATALOGUES.forEach(
        one ->
            line(
                one,
                fits,
                fit -> againstOthers(fit, one, "_logage"),
                fit -> againstOthers(fit, one, "_dm")));
  }

  private static void compareGrids(List<Fitted> one, List<Fitted> other) {
    Map<String, Double> ages =
        other.stream()
            .collect(Collectors.toMap(Fitted::name, fit -> fit.estimates().get(LOGAGE).value()));
    List<Fitted> older =
        one.stream().filter(fit -> fit.published("logage") > Math.log10(20e6)).toList();
    ToDoubleFunction<Fitted> difference =
        fit -> fit.estimates().get(LOGAGE).value() - ages.get(fit.name());
    Bench.print(
        "%nOver 20 Myr the grids differ by %.3f dex rms; %s",
        rms(values(older, difference)), worst(older, difference));
  }

  private static void compareSeeds(List<List<Fitted>> seeds) {
    Bench.print(
        "%d seeds reach the same height, within 1, on %.1f%%",
        seeds.size(), 100 - percentOver(ranges(seeds, Fitted::height), 1));
    for (Parameter parameter : List.of(LOGAGE, FEH, MODULUS, AV)) {
      double[] spans =
          MathArrays.ebeDivide(
              ranges(seeds, fit -> fit.estimates().get(parameter).value()),
              values(seeds.get(0), fit -> fit.estimates().get(parameter).sigma()));
      Bench.print(
          "Their %s spans under a fifth of a sigma on %.1f%%; median %.2f",
          parameter, 100 - percentOver(spans, 0.2), Bench.median(spans));
    }
  }

  private static void line(
      String name,
      List<Fitted> fits,
      ToDoubleFunction<Fitted> age,
      ToDoubleFunction<Fitted> modulus) {
    double[] off = values(fits, age);
    String byAge =
        IntStream.range(1, AGE_EDGES.length)
            .mapToObj(
                band ->
                    values(
                        fits.stream()
                            .filter(
                                fit ->
                                    fit.published("logage") >= AGE_EDGES[band - 1]
                                        && fit.published("logage") < AGE_EDGES[band])
                            .toList(),
                        age))
            .map(some -> String.format(Locale.ROOT, "%.2f (%d)", rms(some), some.length))
            .collect(Collectors.joining(" "));
    Bench.print(
        "%-10s %d: %.3f dex rms, mean %+.2f; by age %s; over 0.5 dex %.1f%%, over 1 dex %d; modulus"
            + " %.3f",
        name,
        off.length,
        rms(off),
        StatUtils.mean(off),
        byAge,
        percentOver(off, 0.5),
        Math.round(percentOver(off, 1) * off.length / 100),
        rms(values(fits, modulus)));
  }

  private static String worst(List<Fitted> fits, ToDoubleFunction<Fitted> error) {
    return fits.stream()
        .filter(fit -> Double.isFinite(error.applyAsDouble(fit)))
        .sorted(Comparator.comparingDouble(fit -> -Math.abs(error.applyAsDouble(fit))))
        .limit(11)
        .map(fit -> String.format(Locale.ROOT, "%s %+.2f", fit.name(), error.applyAsDouble(fit)))
        .collect(Collectors.joining(", "));
  }

  private static List<Fitted> those(List<Fitted> fits, Predicate<Map<String, String>> chosen) {
    return fits.stream().filter(fit -> chosen.test(fit.reference())).toList();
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
