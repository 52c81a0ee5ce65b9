package org.coeval.survey;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.coeval.catalogue.ClusterNames;
import org.coeval.catalogue.CsvWriter;
import org.coeval.catalogue.ValuesByCluster.Named;
import org.coeval.input.InputException;

/** Gives each row of {@code --priors} to the one cluster that it names. */
final class ClusterPriors {
  private final List<Named> rows;
  private final Map<String, List<Named>> rowsByKey;

  /** The clusters that each row has been found to name. */
  private final Map<Named, List<String>> clustersOf = new HashMap<>();

  private final Map<String, Named> rowOf = new HashMap<>();
  private final Map<String, String> faults = new LinkedHashMap<>();

  ClusterPriors(List<Named> rows) {
    this.rows = rows;
    rowsByKey = rows.stream().collect(groupingBy(row -> ClusterNames.unsignedKey(row.name())));
  }

  /** Matches the clusters of one table. An exact name wins over another spelling, either way. */
  void match(Collection<String> clusters) {
    clusters.stream()
        .sorted(ClusterNames.ORDER)
        .collect(groupingBy(ClusterNames::unsignedKey, LinkedHashMap::new, toList()))
        .forEach((key, alike) -> match(alike, rowsByKey.getOrDefault(key, List.of())));
  }

  /**
   * A cluster's own settings, such as {@code prior.feh}.
   *
   * @throws InputException if its row cannot be read, or it is not clear which is its row
   */
  SortedMap<String, String> settingsOf(String cluster) {
    if (faults.containsKey(cluster)) {
      throw new InputException("%s", faults.get(cluster));
    }
    SortedMap<String, String> own = new TreeMap<>();
    Named row = rowOf.get(cluster);
    if (row != null) {
      row.values()
          .forEach(
              (parameter, known) -> {
                String mean = CsvWriter.number(known.mean());
                if (known.sigma() == 0) {
                  own.put("fix." + parameter, mean);
                } else {
                  own.put("prior." + parameter, mean + "+-" + CsvWriter.number(known.sigma()));
                }
              });
    }
    return own;
  }

  /** Whether any cluster has a row that can be used. */
  boolean servesAny() {
    return !rowOf.isEmpty();
  }

  /** Why each cluster that has a faulty row cannot be fitted. */
  Map<String, String> faults() {
    return faults;
  }

  /** The rows that name no cluster. */
  List<Named> unmatched() {
    return rows.stream().filter(row -> !clustersOf.containsKey(row)).toList();
  }

  private void match(List<String> clusters, List<Named> alike) {
    Map<String, Set<Named>> found = new LinkedHashMap<>();
    clusters.forEach(
        cluster -> found.put(cluster, new LinkedHashSet<>(rowsFor(cluster, clusters, alike))));
    for (Named row : alike) {
      List<String> named =
          clusters.stream().filter(one -> found.getOrDefault(one, Set.of()).contains(row)).toList();
      List<String> earlier = named.isEmpty() ? null : clustersOf.putIfAbsent(row, named);
      if (earlier != null) {
        // The earlier table's cluster has been stored with this row already.
        throw new InputException(
            "%s", ambiguity(row, Stream.concat(earlier.stream(), named.stream()).toList()));
      }
    }
    found.forEach(this::settle);
  }

  private List<Named> rowsFor(String cluster, List<String> clusters, List<Named> alike) {
    List<Named> exact = alike.stream().filter(row -> row.name().equals(cluster)).toList();
    return !exact.isEmpty()
        ? exact
        : alike.stream()
            .filter(row -> !row.isMarked() && ClusterNames.mayBeOne(row.name(), cluster))
            .filter(row -> !clusters.contains(row.name()))
            .filter(row -> !clustersOf.getOrDefault(row, List.of()).contains(row.name()))
            .toList();
  }

  private void settle(String cluster, Set<Named> found) {
    if (found.size() > 1) {
      faults.put(
          cluster,
          "--priors has "
              + found.size()
              + " rows for "
              + cluster
              + ": "
              + SurveyIntake.listed(found.stream().map(Named::name).toList())
              + ". Keep one.");
    } else if (found.size() == 1) {
      Named row = found.iterator().next();
      List<String> named = clustersOf.getOrDefault(row, List.of());
      if (named.size() > 1) {
        faults.put(cluster, ambiguity(row, named));
      } else if (!row.fault().isEmpty()) {
        faults.put(cluster, "--priors, " + row.fault());
      } else {
        rowOf.put(cluster, row);
      }
    }
  }

  private static String ambiguity(Named row, List<String> clusters) {
    return "--priors has a row for "
        + row.name()
        + ", which could be any of "
        + SurveyIntake.listed(clusters)
        + ". Give each a row under its exact name.";
  }
}
