package org.coeval.api;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.coeval.engine.Recorder;
import org.coeval.result.CampaignTables;
import org.coeval.result.CaseResult;
import org.coeval.result.FitTables;
import org.coeval.result.JournalIndex;
import org.coeval.result.Outcome;
import org.coeval.result.ResultJson;
import org.coeval.result.RunFolder;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps a run's outcomes in its journal, and at the end works out and writes the results. */
final class RunRecorder implements Recorder {
  private static final Logger LOG = LoggerFactory.getLogger(RunRecorder.class);

  private final Plan plan;
  private final RunFolder folder;
  private final Provenance provenance;
  private final Progress progress;
  private @Nullable Run run;

  RunRecorder(Plan plan, RunFolder folder, Provenance provenance, Progress progress) {
    this.plan = plan;
    this.folder = folder;
    this.provenance = provenance;
    this.progress = progress;
  }

  @Override
  public void record(Outcome outcome) throws IOException {
    folder.journal().append(outcome);
    LOG.info("{} {}", outcome.key(), outcome instanceof Outcome.Finished ? "finished" : "failed");
    progress.advanced();
  }

  /** From the journal and in the order of its keys, so that resuming changes no bit. */
  @Override
  public void finish() throws IOException {
    JournalIndex journal = folder.journal().index();
    List<CaseResult> results = new ArrayList<>();
    for (PlannedCase planned : plan.cases) {
      results.add(planned.result(results.size(), journal));
    }
    String json;
    if (plan.command == Command.CAMPAIGN) {
      CampaignTables.write(results, journal, folder);
      json = ResultJson.of(results);
    } else if (results.get(0) instanceof CaseResult.Real real) {
      FitTables.write(real.fit(), folder);
      json = ResultJson.of(real.fit());
    } else {
      throw new IllegalStateException("the fit failed; see " + folder.path().resolve("run.log"));
    }
    folder.write("result.json", out -> out.write(json));
    provenance.markFinished();
    provenance.write(folder);
    run = new Run(plan.command, folder.path(), List.copyOf(results), json);
  }

  Run run() {
    return Objects.requireNonNull(run);
  }
}
