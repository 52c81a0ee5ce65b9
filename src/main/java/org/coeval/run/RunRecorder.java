package org.coeval.run;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.coeval.engine.Recorder;
import org.coeval.engine.Roster;
import org.coeval.engine.Watcher;
import org.coeval.inference.BestSoFar;
import org.coeval.plan.NodeStatus;
import org.coeval.plan.Plan;
import org.coeval.plan.Progress;
import org.coeval.plan.ResultWriter;
import org.coeval.plan.Run;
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
  private final JournalIndex journal;
  private final ResultWriter results;
  private @Nullable Run run;

  RunRecorder(
      Plan plan, RunFolder folder, Provenance provenance, JournalIndex journal, Progress progress)
      throws IOException {
    this.journal = journal;
    results = plan.writer(folder, journal);
    this.plan = plan;
    this.folder = folder;
    this.provenance = provenance;
    this.progress = progress;
  }

  @Override
  public void record(Outcome outcome) throws IOException {
    journal.append(outcome);
    results.ended(outcome.key());
    LOG.info("{} {}", outcome.key(), outcome instanceof Outcome.Finished ? "finished" : "failed");
    progress.advanced();
    announce(outcome);
  }

  /** Once a lone catalogue's own fit is known, what is left is its error bars. */
  void announce(Outcome outcome) {
    if (!plan.command.hasCases()
        && outcome.key().realisation() == 0
        && outcome instanceof Outcome.Finished finished) {
      progress.saw(new BestSoFar(BestSoFar.Stage.SIMULATING, finished.fit()));
    }
  }

  @Override
  public void saw(BestSoFar latest) {
    if (!plan.command.hasCases()) {
      progress.saw(latest);
    }
  }

  @Override
  public void atWork(List<Roster.Node> roster) {
    List<NodeStatus> nodes =
        roster.stream()
            .map(node -> new NodeStatus(node.name(), node.finished(), node.rate()))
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
    run = results.finish();
    provenance.markFinished();
    provenance.write(folder);
  }

  Run run() {
    return Objects.requireNonNull(run);
  }
}
