package org.coeval.run;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.coeval.engine.BestSoFar;
import org.coeval.engine.Recorder;
import org.coeval.engine.Roster;
import org.coeval.engine.Watcher;
import org.coeval.output.CampaignTables;
import org.coeval.output.CaseResult;
import org.coeval.output.FitTables;
import org.coeval.output.ResultJson;
import org.coeval.store.JournalIndex;
import org.coeval.store.Outcome;
import org.coeval.store.Provenance;
import org.coeval.store.RunFolder;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps a run's outcomes in its journal, passes on its progress, and at the end works out and
 * writes the results.
 */
final class RunRecorder implements Recorder, Watcher {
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
    announce(outcome);
  }

  /** Once a lone catalogue's own fit is known, what is left is its error bars. */
  void announce(Outcome outcome) {
    if (plan.command != Command.CAMPAIGN
        && outcome.key().realisation() == 0
        && outcome instanceof Outcome.Finished finished) {
      progress.saw(new BestSoFar(BestSoFar.Stage.SIMULATING, finished.fit()));
    }
  }

  @Override
  public void saw(BestSoFar latest) {
    if (plan.command != Command.CAMPAIGN) {
      progress.saw(latest);
    }
  }

  @Override
  public void atWork(List<Roster.Node> roster) {
    List<Status.Node> nodes =
        roster.stream()
            .map(node -> new Status.Node(node.name(), node.finished(), node.rate()))
            .toList();
    NodesFile.write(folder, nodes);
    progress.nodes(nodes);
  }

  @Override
  public boolean isCancelled() {
    return progress.isCancelled();
  }

  @Override
  public void finish() throws IOException {
    JournalIndex journal = folder.journal().index();
    List<CaseResult> results = plan.results(journal);
    String json;
    if (plan.command == Command.CAMPAIGN) {
      CampaignTables.write(results, journal, folder);
      json = ResultJson.of(results);
    } else if (results.get(0) instanceof CaseResult.Single real) {
      FitTables.write(real.fit(), folder);
      json = ResultJson.of(real.fit());
    } else {
      throw new IllegalStateException("the fit failed; see " + folder.path().resolve("run.log"));
    }
    folder.write("result.json", out -> out.write(json));
    provenance.markFinished();
    provenance.write(folder);
    run = new Run(plan.command, folder.path(), results, json, Optional.empty());
  }

  Run run() {
    return Objects.requireNonNull(run);
  }
}
