package org.coeval.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.coeval.Clusters;
import org.coeval.output.CaseResult;
import org.coeval.plan.Home;
import org.coeval.plan.Plan;
import org.coeval.store.JournalIndex;
import org.coeval.store.Provenance;
import org.coeval.store.RunFolder;

/** Opens a run folder for the studies. */
public final class StoredResults {
  private StoredResults() {}

  /** What the cases of these names found; all, if none is named. */
  public static List<CaseResult> of(Path run, List<String> wanted) throws IOException {
    RunFolder folder = RunFolder.open(run);
    Plan plan = Plans.stored(Home.locate(), folder, Provenance.read(folder), Map.of());
    JournalIndex journal = folder.journal().index(Clusters.PARAMETERS);
    List<CaseResult> results = new ArrayList<>();
    for (String name : wanted.isEmpty() ? plan.names() : wanted) {
      results.add(plan.subject(plan.names().indexOf(name), journal).result());
    }
    return results;
  }
}
