package org.coeval.model.term;

import java.util.List;
import org.coeval.model.Cluster;
import org.coeval.model.Term;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.parameter.Transform;

/** A tilt of the mass function, as evaporation and segregation give. */
public final class MassFunctionSlope implements Term {
  /**
   * See {@link MassFunction#slope}. The value without effect depends on the function, so {@link
   * Population#plain} sets it. The range is wider than any cluster is known to need.
   */
  public static final Parameter SLOPE =
      Parameter.named("imf-slope", "")
          .domain(-20, 20)
          .range(-4, 6)
          .transform(Transform.linear(2))
          .build();

  @Override
  public List<Parameter> parameters() {
    return List.of(SLOPE);
  }

  @Override
  public void shape(Parameters values, Cluster.Builder cluster) {
    cluster.tiltMassFunction(values.get(SLOPE));
  }
}
