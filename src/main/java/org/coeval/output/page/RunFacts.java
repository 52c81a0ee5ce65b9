package org.coeval.output.page;

import java.util.List;
import java.util.SortedMap;
import java.util.stream.Stream;

/**
 * What a report says of a run besides its results.
 *
 * @param repeat the command that does the run again, from its folder
 * @param settings those that differ from the defaults, by key
 * @param citations the papers behind its isochrones
 * @param ended how many of its {@code total} fits have finished or failed
 */
public record RunFacts(
    String version,
    String repeat,
    SortedMap<String, String> settings,
    List<String> citations,
    long ended,
    long total) {

  /** Says so if the run is not complete. */
  void describeProgress(Html html) {
    if (ended < total) {
      html.notice(
          "Not finished.",
          "This page rests on "
              + ended
              + " of "
              + total
              + " fits, and its numbers will change. If the run has stopped, go on with"
              + " coeval resume.");
    }
  }

  /** The last sections of every page. */
  void describe(Html html) {
    html.heading("To repeat this run");
    html.paragraph("In the run's folder, with Coeval " + version + ":");
    html.command(repeat);
    if (!settings.isEmpty()) {
      html.folded("Settings that differ from the defaults", () -> html.facts(settings));
    }
    html.heading("What to cite");
    html.list(
        Stream.concat(
                Stream.of(
                    "The program: The Coeval project, Coeval: Age, metallicity, distance and"
                        + " reddening of a star cluster, with error bars. Software, version "
                        + version
                        + ", under the Apache-2.0 licence",
                    "The method: Hernandez, X. & Valls-Gabaud, D. 2008, A robust statistical"
                        + " estimation of the basic parameters of single stellar populations. I."
                        + " Method. Monthly Notices of the Royal Astronomical Society, 383, 1603"),
                citations.stream().map(paper -> "The isochrones: " + paper))
            .toList());
  }
}
