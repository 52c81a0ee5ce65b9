package org.coeval.model.term;

import java.util.List;
import org.coeval.model.Fractions;
import org.coeval.model.Sensitivity;
import org.coeval.model.Term;
import org.coeval.parameter.Gradient;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.parameter.Transform;

/** Members whose errors are {@link ErrorMode#WIDE}. */
public final class WideErrors implements Term {
  /** Beyond a half they would be the rule, and the error floor describes that. */
  public static final Parameter FRACTION =
      Parameter.named("wide-errors", "")
          .domain(0, 1)
          .range(0, 0.5)
          .start(0.05)
          .transform(Transform.SMALL_FRACTION)
          .build();

  @Override
  public List<Parameter> parameters() {
    return List.of(FRACTION);
  }

  @Override
  public Fractions mix(Parameters values, Fractions fractions) {
    return fractions.withWideErrors(values.get(FRACTION));
  }

  @Override
  public void differentiate(Parameters values, Sensitivity sensitivity, Gradient gradient) {
    gradient.add(FRACTION, sensitivity.toFractions().toWideErrors());
  }
}
