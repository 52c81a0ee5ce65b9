package org.coeval.model.term;

import java.util.List;
import org.coeval.model.Cluster;
import org.coeval.model.Sensitivity;
import org.coeval.model.Term;
import org.coeval.parameter.Gradient;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;

/** The error of all the isochrones' magnitudes. */
public final class ZeroPoint implements Term {
  /** Its prior is the usual size of errors in bolometric corrections and zero points. */
  public static final Parameter ERROR =
      Parameter.named("zero-point", "mag").modelError(0.03).build();

  @Override
  public List<Parameter> parameters() {
    return List.of(ERROR);
  }

  @Override
  public void shape(Parameters values, Cluster.Builder cluster) {
    cluster.dim(values.get(ERROR));
  }

  @Override
  public void differentiate(Parameters values, Sensitivity sensitivity, Gradient gradient) {
    gradient.add(ERROR, sensitivity.toDimming());
  }
}
