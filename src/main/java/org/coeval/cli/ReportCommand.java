package org.coeval.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.coeval.input.InputException;
import org.coeval.run.Reporter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** {@code coeval report}. */
@CommandLine.Command(
    name = "report",
    description = "Draws a run's page and figures again. The run may be half done.",
    footer = {
      "%nExample:",
      "  coeval report runs/m12 --literature age=13+-0.5 --literature feh=-1.37"
    })
final class ReportCommand extends SettingsCommand {
  @CommandLine.Parameters(paramLabel = "RUN", description = "The run's folder.")
  Path folder = Path.of("");

  @Option(
      names = "--case",
      paramLabel = "NAME|NUMBER",
      description =
          "Gives one cluster of a survey, or one real case of a campaign, a page and tables of its"
              + " own.")
  @Nullable String only;

  @Option(
      names = "--all-samples",
      description =
          "Writes the draws of all a survey's clusters as samples.csv, and draws nothing.")
  boolean allSamples;

  @Override
  List<String> keys() {
    return List.of("literature");
  }

  @Override
  public Integer call() throws IOException {
    if (allSamples) {
      if (only != null) {
        throw new InputException(
            "--case writes that cluster's samples itself. Give it or --all-samples.");
      }
      out().println(Terminal.harmless("Samples: " + Reporter.writeSamples(home(), folder)));
      return Main.DONE;
    }
    Path page = Reporter.redraw(home(), folder, commandLine(), Optional.ofNullable(only));
    out().println(Terminal.harmless("Report: " + page));
    return Main.DONE;
  }
}
