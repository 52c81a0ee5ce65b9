package org.coeval.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.coeval.input.Plural;
import org.coeval.plan.Command;
import org.coeval.plan.Forecast;
import org.coeval.plan.Plan;
import org.coeval.run.Plans;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** {@code coeval campaign}. */
@CommandLine.Command(
    name = "campaign",
    description = "Runs many cases, simulated or real, as a HOCON file describes them.",
    footer = {"%nExample:", "  coeval campaign conf/small-campaign.conf --dry-run"})
final class CampaignCommand extends RunCommand {
  @CommandLine.Parameters(paramLabel = "FILE", description = "The campaign.")
  Path file = Path.of("");

  @Option(
      names = "--dry-run",
      description = "Checks the file, lists its cases and estimates the time.")
  boolean dryRun;

  @Override
  List<String> keys() {
    return Options.withFile(List.of("isochrones"), Options.RUNNING);
  }

  @Override
  public Integer call() throws IOException {
    Plan plan = Plans.of(home(), Command.CAMPAIGN, fromFile("campaign").with(file), commandLine());
    if (!dryRun) {
      return start(plan);
    }
    List<Forecast> lines = plan.forecast();
    lines.forEach(this::print);
    Duration time = lines.stream().map(Forecast::time).reduce(Duration.ZERO, Duration::plus);
    out()
        .println(
            Plural.of(lines.size(), "case")
                + ", "
                + Plural.of(lines.stream().mapToLong(Forecast::fits).sum(), "fit")
                + ", about "
                + ProgressLine.roughly(time)
                + ".");
    return Main.DONE;
  }
}
