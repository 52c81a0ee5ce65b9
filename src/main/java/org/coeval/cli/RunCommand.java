package org.coeval.cli;

import java.io.IOException;
import java.util.List;
import org.coeval.output.CaseResult;
import org.coeval.run.Command;
import org.coeval.run.Plan;
import org.coeval.run.Run;
import org.coeval.run.Runner;
import org.coeval.settings.Settings;

/**
 * What the commands that compute have in common: progress, the printed result and the exit code.
 */
abstract class RunCommand extends SettingsCommand {
  final int start(Plan plan) throws IOException {
    return carryOut(progress -> Runner.start(home(), plan, progress), plan.settings());
  }

  /** {@code settings} say how much to print. */
  final int carryOut(Runner.Work work, Settings settings) throws IOException {
    boolean json = settings.isOn("json");
    Run run;
    try (ConsoleProgress progress =
        new ConsoleProgress(err(), terminal(), settings.isOn("quiet"), System::nanoTime)) {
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
      out().print(run.json());
    } else {
      String summary =
          campaign
              ? CampaignSummary.of(run.cases())
              : FitSummary.of(((CaseResult.Single) run.cases().get(0)).fit());
      String places =
          "Saved in " + run.folder() + run.report().map(page -> "\nReport: " + page).orElse("");
      out().println(Terminal.harmless(summary + places));
    }
    return run.hasFailures() ? Main.PARTLY_FAILED : Main.DONE;
  }
}
