package org.coeval.survey;

import static org.coeval.model.ClusterParameters.CLUSTER_MASS;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.coeval.catalogue.Catalogue;
import org.coeval.catalogue.CatalogueOptions;
import org.coeval.catalogue.CatalogueReader;
import org.coeval.catalogue.ClusterTable;
import org.coeval.catalogue.HeapRoom;
import org.coeval.catalogue.ValuesByCluster;
import org.coeval.catalogue.ValuesByCluster.Named;
import org.coeval.files.Scratch;
import org.coeval.input.InputException;
import org.coeval.input.Plural;
import org.coeval.model.term.Binaries;
import org.coeval.parameter.DisplayUnit;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.ParameterRegistry;
import org.coeval.settings.CatalogueSettings;
import org.coeval.settings.Setting;
import org.coeval.settings.Settings;
import org.coeval.store.ClusterPack;
import org.coeval.store.InputStore;
import org.coeval.store.StoredCluster;

/** Reads a survey's tables and priors into a pack, one cluster at a time. */
final class SurveyIntake {
  /** So many names are listed in a message. */
  private static final int NAMES_LISTED = 10;

  private final SurveyCases cases;
  private final ParameterRegistry parameters;
  private final CatalogueOptions options;
  private final Optional<String> by;
  private final int mostClusters;
  private final ClusterPriors priors;
  private final ClusterPack pack;
  private final Set<String> names = new HashSet<>();
  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /** Reads a cluster's stars, or finds what is wrong with them. */
  @FunctionalInterface
  private interface Reading {
    Catalogue stars() throws IOException;
  }

  /** Reads it all. A fault of one cluster is kept as its reason, and any other is thrown. */
  SurveyIntake(Settings settings, SurveyCases cases, InputStore store) throws IOException {
    this.cases = cases;
    parameters = settings.editions().parameters();
    options = CatalogueSettings.read(settings, cases.inputs().grid().bands());
    by = settings.find("by").map(Setting::text);
    mostClusters = settings.get("limits.clusters").count(1, Integer.MAX_VALUE);
    Optional<ValuesByCluster> table =
        settings
            .find("priors")
            .map(file -> ValuesByCluster.read(file.path(), options, units(), by));
    priors = new ClusterPriors(table.map(ValuesByCluster::rows).orElse(List.of()));
    SurveyFiles found = new SurveyFiles(settings);
    List<Path> files = found.tables();
    if (!found.passedOver().isEmpty()) {
      notes.add("Passed over, as no table of stars: " + listed(found.passedOver()) + ".");
    }
    pack = ClusterPack.fresh();
    if (by.isPresent()) {
      for (Path file : files) {
        addTable(file, by.get());
      }
    } else {
      addFiles(files);
    }
    List<String> unmatched =
        priors.unmatched().stream().filter(row -> !row.isMarked()).map(Named::name).toList();
    pack.seal(unmatched, store);
    table.ifPresent(this::describe);
  }

  ClusterPack pack() {
    return pack;
  }

  /** What was read, in words. */
  List<String> notes() {
    return notes;
  }

  /** What the user should mend before a long run. */
  List<String> warnings() {
    return warnings;
  }

  /** The first few, and how many more there are. */
  static String listed(List<String> all) {
    String first = String.join(", ", all.subList(0, Math.min(NAMES_LISTED, all.size())));
    return all.size() > NAMES_LISTED
        ? first + " and " + (all.size() - NAMES_LISTED) + " more"
        : first;
  }

  /** Only a cluster's own parameters, since a catalogue's column "field" is something else. */
  private Map<String, String> units() {
    return parameters.all().stream()
        .filter(
            one ->
                (one.is(Parameter.Role.PRIMARY) && one != CLUSTER_MASS) || one == Binaries.FRACTION)
        .collect(Collectors.toMap(Parameter::toString, Parameter::unit));
  }

  private void addTable(Path file, String column) throws IOException {
    try (Scratch rows = new Scratch()) {
      ClusterTable table = ClusterTable.read(file, column, options, mostClusters, rows);
      table.skippedLines().ifPresent(text -> notes.add(file.getFileName() + ": " + text));
      priors.match(table.names().stream().filter(name -> !name.isEmpty()).toList());
      for (String name : table.names()) {
        if (name.isEmpty()) {
          add(
              "(no name)",
              table.rows(name),
              () -> {
                throw new InputException("these rows have no name in the column %s.", column);
              });
        } else {
          add(name, table.rows(name), () -> table.catalogue(name));
        }
      }
    }
  }

  private void addFiles(List<Path> files) throws IOException {
    List<String> all = SurveyFiles.names(files);
    priors.match(all);
    Iterator<String> named = all.iterator();
    for (Path file : files) {
      add(
          named.next(),
          0,
          () -> {
            try {
              return CatalogueReader.read(file, options);
            } catch (InputException e) {
              // The reason goes into result.json, which holds no path.
              throw e.getCause() instanceof InputException cause
                  ? cause
                  : new InputException("its file cannot be read.").causedBy(e);
            }
          });
    }
    if (files.size() == 1) {
      notes.add(
          "The one file is taken as one cluster. If it holds many, name their column with --by.");
    }
  }

  /** {@code rows} stands where the stars cannot be read and counted. */
  private void add(String name, long rows, Reading reading) throws IOException {
    if (!names.add(name)) {
      throw new InputException(
          "the cluster %s is in two of the tables. Join them, or rename one.", name);
    }
    if (names.size() > mostClusters) {
      throw new InputException(
          "there are more than %,d clusters. Check --by, or raise limits.clusters.", mostClusters);
    }
    SortedMap<String, String> own = new TreeMap<>();
    try {
      own.putAll(priors.settingsOf(name));
      Catalogue read = reading.stars();
      HeapRoom.requireForFit(read.stars());
      Catalogue stars = read.sorted();
      cases.setup(stars);
      pack.add(name, stars.rowsRead(), new StoredCluster(own, Optional.of(stars), ""));
    } catch (InputException fault) {
      if (HeapRoom.caused(fault)) {
        throw new InputException("%s: %s", name, fault.getMessage()).causedBy(fault);
      }
      pack.add(
          name, rows, new StoredCluster(own, Optional.empty(), String.valueOf(fault.getMessage())));
    }
  }

  /** What leaves no cluster with a prior is a fault of the whole file. */
  private void requireAnyPrior(ValuesByCluster table) {
    if (priors.servesAny()) {
      return;
    }
    if (!priors.faults().isEmpty()) {
      throw new InputException("%s", priors.faults().values().iterator().next());
    }
    throw new InputException(
        "no row of --priors matches a cluster. It names %s; the clusters are %s.%s",
        table.rows().isEmpty() ? "none" : listed(table.rows().stream().map(Named::name).toList()),
        listed(pack.entries().stream().map(ClusterPack.Entry::name).toList()),
        priors.unmatched().stream()
            .filter(row -> !row.isMarked() && !row.fault().isEmpty())
            .findFirst()
            .map(row -> " Its " + row.fault())
            .orElse(""));
  }

  private void describe(ValuesByCluster table) {
    requireAnyPrior(table);
    if (!priors.faults().isEmpty()) {
      warnings.add(
          "Not fitted, for a fault in their priors: "
              + listed(List.copyOf(priors.faults().keySet()))
              + ". "
              + priors.faults().values().iterator().next());
    }
    List<String> skipped =
        priors.unmatched().stream().filter(Named::isMarked).map(Named::place).toList();
    if (!skipped.isEmpty()) {
      notes.add("Skipped in --priors, as commented out or as a summary: " + listed(skipped) + ".");
    }
    notes.add(
        String.format(
            Locale.ROOT,
            "--priors gives %s for %d of %s.%s",
            table.quantities().stream()
                .map(name -> new DisplayUnit(parameters.named(name).unit(), 1).after(name))
                .collect(Collectors.joining(", ")),
            pack.entries().stream().filter(one -> !one.priors().isEmpty()).count(),
            Plural.of(names.size(), "cluster"),
            table.ignored().isEmpty()
                ? ""
                : " Columns not used: " + listed(table.ignored()) + "."));
  }
}
