package org.coeval.model.term;

import java.util.List;
import org.coeval.model.Cluster;
import org.coeval.model.Sensitivity;
import org.coeval.model.Term;
import org.coeval.parameter.Gradient;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.parameter.Transform;
import org.coeval.photometry.Covariance;

/** Uneven dust, as a Gaussian scatter along the reddening vector. */
public final class DifferentialReddening implements Term {
  /** Of the colour excess from star to star, with the start and range of {@link ErrorFloor}. */
  public static final Parameter SIGMA =
      Parameter.named("differential-reddening", "mag")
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
    cluster.addScatter(Covariance.along(sigma * cluster.population().reddening().slope(), sigma));
  }

  @Override
  public void differentiate(Parameters values, Sensitivity sensitivity, Gradient gradient) {
    gradient.add(
        SIGMA,
        sensitivity.toScatter(
            Covariance.along(sensitivity.cluster().population().reddening().slope(), 1)));
  }
}
