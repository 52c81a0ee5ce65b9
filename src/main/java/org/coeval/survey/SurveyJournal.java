package org.coeval.survey;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.coeval.engine.Case;
import org.coeval.output.CaseResult;
import org.coeval.output.survey.ClusterResult;
import org.coeval.output.survey.SurveyResults;
import org.coeval.store.CaseName;
import org.coeval.store.ClusterPack;
import org.coeval.store.JournalIndex;
import org.coeval.store.Key;
import org.coeval.store.Outcome;

/** Reads a survey's results from its journal, which may still be growing. */
final class SurveyJournal implements SurveyResults {
  private final ClusterPack pack;
  private final IntFunction<Case> work;
  private final JournalIndex journal;

  /** Failures from before this start, which are being tried again. */
  private final Set<Key> retried;

  SurveyJournal(ClusterPack pack, IntFunction<Case> work, JournalIndex journal) {
    this.pack = pack;
    this.work = work;
    this.journal = journal;
    retried = new HashSet<>(journal.failed());
  }

  @Override
  public ClusterPack clusters() {
    return pack;
  }

  @Override
  public ClusterResult result(int index) throws IOException {
    ClusterPack.Entry entry = pack.entries().get(index);
    Key own = new Key(index, 0, 0);
    Optional<JsonNode> digest = journal.read(own).flatMap(Outcome.Finished::digest);
    if (digest.isEmpty()) {
      return ClusterResult.unfitted(entry, journal.reason(own));
    }
    return work.apply(index).realisations() == 0
        ? ClusterResult.of(entry, digest.get())
        : ClusterResult.of(entry, digest.get(), whole(index));
  }

  @Override
  public CaseResult whole(int index) throws IOException {
    String text = pack.entries().get(index).name();
    CaseName name = new CaseName(text, text);
    Key own = new Key(index, 0, 0);
    if (!journal.finished().contains(own)) {
      return new CaseResult.Empty(name, journal.failures(own, 0));
    }
    Case cluster = work.apply(index);
    return CaseResult.ofSingle(
        name,
        index,
        cluster.catalogue(own),
        cluster.realisations(),
        cluster.errors().errorBars(),
        journal);
  }

  /** Whether a cluster has no fit left to come. */
  boolean hasEnded(int index) {
    Key own = new Key(index, 0, 0);
    int realisations = journal.finished().contains(own) ? work.apply(index).realisations() : 0;
    return IntStream.rangeClosed(0, realisations)
        .mapToObj(own::withRealisation)
        .allMatch(
            key ->
                journal.finished().contains(key)
                    || (journal.failed().contains(key) && !retried.contains(key)));
  }

  /** The same for the cluster of a fit that has just ended. */
  boolean hasEndedWith(Key key) {
    retried.remove(key);
    return hasEnded(key.caseIndex());
  }
}
