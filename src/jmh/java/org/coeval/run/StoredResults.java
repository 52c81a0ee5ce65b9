package org.coeval.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.coeval.output.CaseResult;
import org.coeval.store.Provenance;
import org.coeval.store.RunFolder;

/** Opens a run folder for the studies. */
public final class StoredResults {
  private StoredResults() {}

  /** What each case found. */
  public static List<CaseResult> of(Path run) throws IOException {
    RunFolder folder = RunFolder.open(run);
    return Plan.stored(Home.locate(), folder, Provenance.read(folder), Map.of())
        .results(folder.journal().index());
  }
}
