package org.coeval.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.coeval.Clusters;
import org.coeval.CsvRows;
import org.coeval.catalogue.Catalogue;
import org.coeval.catalogue.ClusterTable;
import org.coeval.files.Scratch;
import org.coeval.inference.ErrorBars;
import org.coeval.inference.FitRequest;
import org.coeval.inference.Solution;
import org.coeval.inference.errors.Estimates;
import org.coeval.input.Warning;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.isochrone.sequence.DwarfLine;
import org.coeval.isochrone.sequence.ObservedSequence;
import org.coeval.model.Population;
import org.coeval.output.FitResult;
import org.coeval.parameter.Parameter;
import org.coeval.photometry.Diagram;
import org.coeval.problem.Selection;
import org.coeval.problem.Selector;
import org.coeval.sequence.SequenceStudy;
import org.coeval.settings.CatalogueSettings;
import org.coeval.settings.FitSettings;
import org.coeval.settings.Settings;

/**
 * Fits the clusters of open-survey as a survey does, each on a main sequence that was measured
 * without it.
 */
final class OpenClusterFits {
  private static final Diagram GAIA = Diagram.parse("G,BP-RP");

  private final Path sequences;
  private final Map<String, Map<String, String>> published = new TreeMap<>();
  private final Map<String, Catalogue> lists = new HashMap<>();

  /** A cluster's rows of reference.csv and truth.csv, and its fit. */
  record Fitted(
      Map<String, String> reference, Estimates estimates, double height, List<String> warnings) {
    String name() {
      return reference.get("name");
    }

    /** NaN where the cell is empty. */
    double published(String column) {
      String cell = reference.get(column);
      return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
    }

    /** The quoted value less a published one. */
    double off(Parameter parameter, String column) {
      return estimates.get(parameter).value() - published(column);
    }
  }

  /** {@code sequences} is the folder that {@link SequenceStudy} wrote. */
  OpenClusterFits(Path data, Path sequences) throws IOException {
    this.sequences = sequences;
    Path folder = data.resolve("clusters/open-survey");
    for (String table : List.of("reference.csv", "truth.csv")) {
      CsvRows.of(folder.resolve(table))
          .forEach(
              row ->
                  published.computeIfAbsent(row.get("name"), first -> new HashMap<>()).putAll(row));
    }
    try (Scratch rows = new Scratch()) {
      ClusterTable table =
          ClusterTable.read(
              folder.resolve("members.csv.gz"),
              "Cluster",
              CatalogueSettings.read(Settings.defaults("fit"), GAIA.bands()),
              Integer.MAX_VALUE,
              rows);
      for (String name : table.names()) {
        lists.put(name, table.catalogue(name).sorted());
      }
    }
  }

  /** Those whose published values pass a test, with one {@code --feh-prior}. */
  List<Fitted> of(
      IsochroneGrid grid, Predicate<Map<String, String>> chosen, String fehPrior, long seed)
      throws IOException {
    List<Population> folds = new ArrayList<>();
    for (int fold = 0; fold < SequenceStudy.FOLDS; fold++) {
      DwarfLine line =
          ObservedSequence.parse(Files.readAllLines(sequences.resolve("without-" + fold + ".csv")))
              .in(GAIA)
              .orElseThrow();
      folds.add(Clusters.population(grid, GAIA, OptionalDouble.empty()).onto(line).orElseThrow());
    }
    Settings settings =
        Settings.defaults("fit").with(Map.of("parallax-zero-point", 0, "feh-prior", fehPrior));
    return published.values().stream().filter(chosen).toList().parallelStream()
        .map(row -> fit(row, folds.get(SequenceStudy.foldOf(row.get("name"))), settings, seed))
        .toList();
  }

  private Fitted fit(Map<String, String> row, Population population, Settings settings, long seed) {
    Selection selection =
        new Selector(population, FitSettings.problem(settings, population), List.of())
            .select(lists.get(row.get("name")), List.of(), Optional.empty());
    Solution solution =
        Solution.find(
            selection.problem(),
            new FitRequest(
                FitSettings.search(settings),
                seed,
                Optional.empty(),
                Set.of(FitRequest.Extra.ALTERNATIVE_MODELS),
                Optional.of(new FitRequest.Draws(0, seed))));
    FitResult result = FitResult.of(selection, solution, List.of(), 0, ErrorBars.POSTERIOR);
    return new Fitted(
        row,
        result.estimates(),
        solution.best().logPosterior(),
        result.warnings().stream().filter(one -> !one.isNote()).map(Warning::code).toList());
  }
}
