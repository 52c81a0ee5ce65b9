package org.coeval.model.term;

import java.util.List;
import org.coeval.model.Cluster;
import org.coeval.model.Term;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;

/** The paper's likelihood widens each star's errors by the mean error at that magnitude. */
public final class MeanErrorSmoothing implements Term {

  @Override
  public List<Parameter> parameters() {
    return List.of();
  }

  @Override
  public void shape(Parameters values, Cluster.Builder cluster) {
    cluster.smoothByMeanErrors();
  }
}
