package org.coeval.model.term;

import java.util.List;
import org.coeval.model.Fractions;
import org.coeval.model.Sensitivity;
import org.coeval.model.Term;
import org.coeval.parameter.Gradient;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.parameter.Transform;

/** Stars that the isochrone does not describe, which lie as the field does. */
public final class FieldStars implements Term {
  /** Of the window's stars. It starts high, so that a poor first guess can leave stars out. */
  public static final Parameter FRACTION =
      Parameter.named("field", "")
          .domain(0, 1)
          .range(0, 0.99)
          .start(0.3)
          .transform(Transform.SMALL_FRACTION)
          .build();

  @Override
  public List<Parameter> parameters() {
    return List.of(FRACTION);
  }

  @Override
  public Fractions mix(Parameters values, Fractions fractions) {
    return fractions.withField(values.get(FRACTION));
  }

  @Override
  public void differentiate(Parameters values, Sensitivity sensitivity, Gradient gradient) {
    gradient.add(FRACTION, sensitivity.toFractions().toField());
  }
}
