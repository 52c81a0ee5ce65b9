package org.coeval.cli;

import java.io.IOException;
import org.coeval.api.Command;
import org.coeval.api.Plan;
import org.coeval.api.Progress;
import org.coeval.api.Run;
import org.coeval.api.Runner;
import org.coeval.result.CaseResult;

/**
 * What the commands that compute have in common: progress, the printed result and the exit code.
 */
abstract class RunCommand extends SettingsCommand {
  /** Runs to the end. */
  @FunctionalInterface
  interface Work {
    Run with(Progress progress) throws IOException;
  }

  final int start(Plan plan) throws IOException {
    return report(progress -> Runner.start(home(), plan, progress), plan.wantsJson());
  }

  final int report(Work work, boolean json) throws IOException {
    Run run;
    try (ConsoleProgress progress = new ConsoleProgress(err())) {
      run = work.with(progress);
    }
    boolean campaign = run.command() == Command.CAMPAIGN;
    for (CaseResult result : run.cases()) {
      if (result instanceof CaseResult.Real real) {
        String where = campaign ? real.name() + ": " : "";
        real.fit()
            .warnings()
            .forEach(
                warning ->
                    err()
                        .println("Warning (" + warning.code() + "): " + where + warning.message()));
      } else if (result.failed() > 0) {
        err()
            .println(
                "Warning: "
                    + result.name()
                    + ": "
                    + result.failed()
                    + " inversions failed. run.log has the reasons.");
      }
    }
    if (json) {
      out().print(run.json());
    } else {
      out()
          .print(
              campaign
                  ? CampaignSummary.of(run.cases())
                  : FitSummary.of(((CaseResult.Real) run.cases().get(0)).fit()));
      out().println("Saved in " + run.folder());
    }
    return run.hasFailures() ? Main.PARTLY_FAILED : Main.DONE;
  }
}
