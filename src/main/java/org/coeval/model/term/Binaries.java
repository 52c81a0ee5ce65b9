package org.coeval.model.term;

import java.util.List;
import org.coeval.model.Fractions;
import org.coeval.model.IsochroneStars;
import org.coeval.model.Sensitivity;
import org.coeval.model.Term;
import org.coeval.parameter.Gradient;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.parameter.Transform;

/** Unresolved companions. */
public final class Binaries implements Term {
  /** Of the systems at a given primary mass. It starts between globular and open clusters' own. */
  public static final Parameter FRACTION =
      Parameter.named("binaries", "")
          .domain(0, 1)
          .start(0.2)
          .transform(Transform.linear(0.4))
          .build();

  @Override
  public List<Parameter> parameters() {
    return List.of(FRACTION);
  }

  @Override
  public Fractions mix(Parameters values, Fractions fractions) {
    double binaries = values.get(FRACTION);
    return fractions
        .with(IsochroneStars.SINGLE, 1 - binaries)
        .with(IsochroneStars.BINARY, binaries);
  }

  @Override
  public void differentiate(Parameters values, Sensitivity sensitivity, Gradient gradient) {
    gradient.add(
        FRACTION,
        sensitivity.toFractions().toExchange(IsochroneStars.SINGLE, IsochroneStars.BINARY));
  }
}
