package org.coeval.model.term;

import java.util.List;
import org.coeval.model.Cluster;
import org.coeval.model.Sensitivity;
import org.coeval.model.Term;
import org.coeval.parameter.Gradient;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.parameter.Transform;

/** An error in each band, beyond the quoted ones. */
public final class ErrorFloor implements Term {
  /** It starts at its transform's knee. Beyond 0.3 mag no sequence would be left to fit. */
  public static final Parameter SIGMA =
      Parameter.named("scatter", "mag")
          .domain(0, 2)
          .range(0, 0.3)
          .start(0.003)
          .transform(Transform.SCATTER)
          .build();

  @Override
  public List<Parameter> parameters() {
    return List.of(SIGMA);
  }

  @Override
  public void shape(Parameters values, Cluster.Builder cluster) {
    double sigma = values.get(SIGMA);
    cluster.addUnquotedVariance(magnitude -> sigma * sigma);
  }

  @Override
  public void differentiate(Parameters values, Sensitivity sensitivity, Gradient gradient) {
    gradient.add(SIGMA, sensitivity.toObservation().toUnquotedVariance(magnitude -> 1));
  }
}
