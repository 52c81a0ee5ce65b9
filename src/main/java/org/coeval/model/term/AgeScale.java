package org.coeval.model.term;

import static org.coeval.model.ClusterParameters.AGE;

import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.coeval.model.Sensitivity;
import org.coeval.model.Term;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Gradient;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;

/** The error of the ages that isochrones stand for. No star can reveal it. */
public final class AgeScale implements Term {
  /** A fraction. Its prior is how far three families differ, by {@code FamilyStudy}. */
  public static final Parameter ERROR = Parameter.named("age-scale", "").modelError(0.045).build();

  /** In Gyr. Between these a turn-off star loses its convective core, and most of its rotation. */
  private static final Interval TRANSITION = new Interval(FastMath.log(0.5), FastMath.log(8));

  private final double young;

  /** With the same error at every age. */
  public AgeScale() {
    this(1);
  }

  /** With this many times the error for a young cluster, whose age turns on mixing and rotation. */
  public AgeScale(double young) {
    this.young = young;
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(ERROR);
  }

  @Override
  public double ageFactor(Parameters values) {
    double power = power(values.get(AGE));
    double factor = 1 + values.get(ERROR);
    return power == 1 ? factor : FastMath.pow(factor, power);
  }

  @Override
  public void differentiate(Parameters values, Sensitivity sensitivity, Gradient gradient) {
    double age = values.get(AGE);
    double factor = 1 + values.get(ERROR);
    gradient.add(ERROR, sensitivity.toLogAge() * power(age) / factor);
    gradient.add(
        AGE,
        sensitivity.toLogAge()
            * FastMath.log(factor)
            * (1 - young)
            * TRANSITION.smoothStepSlope(FastMath.log(age))
            / age);
  }

  private double power(double age) {
    return young + (1 - young) * TRANSITION.smoothStep(FastMath.log(age));
  }
}
