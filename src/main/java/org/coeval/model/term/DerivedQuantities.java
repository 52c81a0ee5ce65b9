package org.coeval.model.term;

import static org.coeval.model.ClusterParameters.AV;
import static org.coeval.model.ClusterParameters.CLUSTER_MASS;
import static org.coeval.model.ClusterParameters.LOGAGE;

import java.util.List;
import org.coeval.model.Term;
import org.coeval.parameter.Parameter;

/** What results give besides: the age and the dust on other scales, and the mass. */
public final class DerivedQuantities implements Term {

  @Override
  public List<Parameter> parameters() {
    return List.of(LOGAGE, AV, CLUSTER_MASS);
  }
}
