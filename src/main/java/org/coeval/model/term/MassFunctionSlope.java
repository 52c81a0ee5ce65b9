package org.coeval.model.term;

import java.util.List;
import org.coeval.model.Cluster;
import org.coeval.model.Sensitivity;
import org.coeval.model.Sequence;
import org.coeval.model.Term;
import org.coeval.numeric.Exponentials;
import org.coeval.parameter.Gradient;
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

  @Override
  public void differentiate(Parameters values, Sensitivity sensitivity, Gradient gradient) {
    Sequence sequence = sensitivity.cluster().sequence();
    gradient.add(
        SLOPE, sensitivity.toCounts(point -> -Exponentials.QUICK.log(sequence.mass(point + 0.5))));
  }
}
