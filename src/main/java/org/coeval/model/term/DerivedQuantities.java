package org.coeval.model.term;

import static org.coeval.model.ClusterParameters.AV;
import static org.coeval.model.ClusterParameters.CLUSTER_MASS;
import static org.coeval.model.ClusterParameters.LOGAGE;

import java.util.List;
import java.util.function.BiConsumer;
import org.coeval.model.Term;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.ParameterSpace;

/**
 * What results give besides: the age and the dust on other scales, the mass, and the stages that
 * were fitted.
 */
public final class DerivedQuantities implements Term {
  /** What the mass is, for a reader. */
  public static final String MASS_MEANING =
      "In solar masses: the initial masses of the living stars and their companions, in the area"
          + " that the table covers, down to 0.08 solar masses. Stars below the window are added by"
          + " the chosen mass function, and those missed in it by the completeness. Remnants are"
          + " left out.";

  @Override
  public List<Parameter> parameters() {
    return List.of(LOGAGE, AV, CLUSTER_MASS);
  }

  @Override
  public void remarks(ParameterSpace space, BiConsumer<String, String> result) {
    result.accept("stages", space.bounds().containsKey(HeliumBurning.WEIGHT) ? "all" : "to-tip");
    result.accept("clusterMass", MASS_MEANING);
  }
}
