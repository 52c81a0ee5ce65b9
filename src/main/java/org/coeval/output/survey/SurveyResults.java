package org.coeval.output.survey;

import java.io.IOException;
import org.coeval.output.CaseResult;
import org.coeval.store.ClusterPack;

/** A survey's clusters, each read from its journal when it is asked for. */
public interface SurveyResults {
  ClusterPack clusters();

  /** Of the cluster at this place among them. */
  ClusterResult result(int index) throws IOException;

  /** The same with its stars and draws, which takes longer. */
  CaseResult whole(int index) throws IOException;

  default int size() {
    return clusters().entries().size();
  }
}
