package org.coeval.model.term;

import static org.coeval.model.ClusterParameters.FEH;

import java.util.List;
import org.coeval.model.Sensitivity;
import org.coeval.model.Term;
import org.coeval.parameter.Gradient;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;

/** The error of the metallicities that isochrones stand for. No star can reveal it. */
public final class MetallicityScale implements Term {
  /**
   * In dex: the isochrone's [Fe/H] less the cluster's. Its prior was chosen on the open clusters of
   * docs/accuracy.md.
   */
  public static final Parameter ERROR =
      Parameter.named("feh-scale", "dex").modelError(0.09).transform(FEH.transform()).build();

  @Override
  public List<Parameter> parameters() {
    return List.of(ERROR);
  }

  @Override
  public double metallicityShift(Parameters values) {
    return values.get(ERROR);
  }

  @Override
  public void differentiate(Parameters values, Sensitivity sensitivity, Gradient gradient) {
    gradient.add(ERROR, sensitivity.toMetallicity());
  }
}
