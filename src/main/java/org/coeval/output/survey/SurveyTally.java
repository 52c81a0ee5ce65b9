package org.coeval.output.survey;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Counts how a survey's clusters came out. */
public final class SurveyTally {
  /** So many of the failures are kept, to be named in a summary. */
  private static final int FAILURES_KEPT = 5;

  private final SortedMap<String, Integer> warnings = new TreeMap<>();
  private final SortedMap<String, Integer> notes = new TreeMap<>();
  private final Map<String, String> firstFailures = new LinkedHashMap<>();
  private int clusters;
  private int fitted;
  private int warned;
  private int failed;
  private boolean anyFitFailed;

  public void add(ClusterResult cluster) {
    clusters++;
    fitted += cluster.isFitted() ? 1 : 0;
    warned += cluster.summary().codes(false).isEmpty() ? 0 : 1;
    anyFitFailed |= cluster.summary().failedFits() > 0;
    cluster.summary().codes(false).forEach(code -> warnings.merge(code, 1, Integer::sum));
    cluster.summary().codes(true).forEach(code -> notes.merge(code, 1, Integer::sum));
    if (!cluster.reason().isEmpty() && ++failed <= FAILURES_KEPT) {
      firstFailures.put(cluster.entry().name(), cluster.reason());
    }
  }

  public int clusters() {
    return clusters;
  }

  public int fitted() {
    return fitted;
  }

  /** How many have a warning that is not a note. */
  public int warned() {
    return warned;
  }

  public int failed() {
    return failed;
  }

  /** Whether a cluster failed, or a realisation of one. */
  public boolean hasFailures() {
    return anyFitFailed;
  }

  /** The reasons of the first few that failed, by name. */
  public Map<String, String> firstFailures() {
    return Collections.unmodifiableMap(firstFailures);
  }

  /** How many clusters have each note, or each warning; the commonest first. */
  public List<Map.Entry<String, Integer>> counts(boolean ofNotes) {
    return (ofNotes ? notes : warnings)
        .entrySet().stream()
            .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
            .toList();
  }
}
