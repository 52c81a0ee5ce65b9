package org.coeval.cli;

import java.util.List;
import org.coeval.model.Cluster;
import org.coeval.model.Term;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.parameter.Transform;
import org.coeval.photometry.Covariance;

/** The cluster's depth along the line of sight, which scatters its stars in magnitude alone. */
final class Depth implements Term {
  static final Parameter SIGMA =
      Parameter.named("depth", "mag").domain(0, 1).start(0.01).transform(Transform.SCATTER).build();

  @Override
  public List<Parameter> parameters() {
    return List.of(SIGMA);
  }

  @Override
  public void shape(Parameters values, Cluster.Builder cluster) {
    cluster.addScatter(Covariance.independent(values.get(SIGMA), 0));
  }
}
