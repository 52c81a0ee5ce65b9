package org.coeval.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.coeval.plan.Command;
import org.coeval.plan.Plan;
import org.coeval.run.Plans;
import org.coeval.settings.Settings;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** {@code coeval survey}. */
@CommandLine.Command(
    name = "survey",
    description = "Fits every cluster of one table, or one cluster for each file.",
    footer = {
      "%nExample:",
      "  coeval survey members.csv.gz --by Cluster --isochrones parsec --priors feh.csv"
    })
final class SurveyCommand extends RunCommand {
  @CommandLine.Parameters(
      arity = "0..*",
      paramLabel = "TABLE",
      description = "A table with --by, or else a file for each cluster, or a folder of those.")
  List<String> tables = new ArrayList<>();

  @Option(
      names = "--dry-run",
      description = "Checks the input, counts its clusters and estimates the time.")
  boolean dryRun;

  @Override
  List<String> keys() {
    return Options.withFile(
        List.of("by", "priors"),
        Options.GRID,
        Options.READING,
        Options.POPULATION,
        Options.FITTING,
        Options.RUNNING);
  }

  @Override
  public Integer call() throws IOException {
    Settings settings = settings("survey");
    if (!tables.isEmpty()) {
      settings = settings.with(Map.of("catalogue", tables));
    }
    Plan plan = Plans.of(home(), Command.SURVEY, settings, Map.of());
    if (!dryRun) {
      return start(plan);
    }
    try (ConsoleProgress progress = progress(settings)) {
      plan.announce(progress);
    }
    plan.forecast().forEach(this::print);
    return Main.DONE;
  }
}
