package org.coeval.cli;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.coeval.input.Plural;
import org.coeval.output.survey.ClustersCsv;
import org.coeval.output.survey.SurveyTally;

/** A survey's result for a person to read: counts, and not a line for each cluster. */
final class SurveySummary {
  private SurveySummary() {}

  static String of(SurveyTally tally) {
    StringBuilder text =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                "\nFitted %d of %s, %d of them with a warning.\n",
                tally.fitted(),
                Plural.of(tally.clusters(), "cluster"),
                tally.warned()));
    for (boolean notes : List.of(false, true)) {
      List<Map.Entry<String, Integer>> counts = tally.counts(notes);
      if (!counts.isEmpty()) {
        text.append(notes ? "Clusters with each note:\n" : "Clusters with each warning:\n");
        counts.forEach(
            count ->
                text.append(
                    String.format(Locale.ROOT, "  %6d  %s\n", count.getValue(), count.getKey())));
      }
    }
    if (tally.failed() > 0) {
      text.append("Could not be fitted: ").append(tally.failed()).append('\n');
      tally
          .firstFailures()
          .forEach(
              (name, reason) ->
                  text.append("  ")
                      .append(name)
                      .append(": ")
                      .append(reason.lines().findFirst().orElse(""))
                      .append('\n'));
    }
    return text.append(ClustersCsv.FILE).append(" has a row for each cluster.\n").toString();
  }
}
