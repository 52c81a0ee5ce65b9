package org.coeval.cli;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.util.List;
import org.coeval.input.Plural;
import org.coeval.output.CaseResult;
import org.coeval.plan.Command;
import org.coeval.plan.Forecast;
import org.coeval.plan.Plan;
import org.coeval.plan.Run;
import org.coeval.run.Runner;
import org.coeval.settings.Settings;

/**
 * What the commands that compute have in common: progress, the printed result and the exit code.
 */
abstract class RunCommand extends SettingsCommand {
  final int start(Plan plan) throws IOException {
    return carryOut(progress -> Runner.start(home(), plan, progress), plan.settings());
  }

  final ConsoleProgress progress(Settings settings) {
    return new ConsoleProgress(err(), terminal(), settings.isOn("quiet"), System::nanoTime);
  }

  /** One line of a dry run. */
  final void print(Forecast line) {
    out()
        .println(
            Terminal.harmless(line.name())
                + ": "
                + line.description()
                + "; "
                + Plural.of(line.fits(), "fit")
                + ", "
                + ProgressLine.roughly(line.time()));
  }

  /** {@code settings} say how much to print. */
  final int carryOut(Runner.Work work, Settings settings) throws IOException {
    boolean json = settings.isOn("json");
    Run run;
    try (ConsoleProgress progress = progress(settings)) {
      run = work.with(progress);
    }
    boolean campaign = run.command() == Command.CAMPAIGN;
    // Notes come first, so that the warnings stand next to the result.
    for (boolean notes : settings.isOn("quiet") ? List.of(false) : List.of(true, false)) {
      for (CaseResult result : run.cases()) {
        result.warnings().stream()
            .filter(warning -> warning.isNote() == notes)
            .forEach(warning -> warn(warning, campaign ? result.name() + ": " : ""));
      }
    }
    if (json) {
      try (Reader text = Files.newBufferedReader(run.json())) {
        text.transferTo(out());
      }
    } else {

      String places =
          "Saved in " + run.folder() + run.report().map(page -> "\nReport: " + page).orElse("");
      out().println(Terminal.harmless(summary(run) + places));
    }
    return run.hasFailures() ? Main.PARTLY_FAILED : Main.DONE;
  }

  private static String summary(Run run) {
    return switch (run.command()) {
      case FIT, DEMO -> FitSummary.of(((CaseResult.Single) run.cases().get(0)).fit());
      case CAMPAIGN -> CampaignSummary.of(run.cases());
      case SURVEY -> SurveySummary.of(run.survey().orElseThrow());
    };
  }
}
