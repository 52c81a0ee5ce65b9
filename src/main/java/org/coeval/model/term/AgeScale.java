package org.coeval.model.term;

import java.util.List;
import org.coeval.model.Cluster;
import org.coeval.model.Term;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;

/** The error of the ages that isochrones stand for. No star can reveal it. */
public final class AgeScale implements Term {
  /** A fraction. Its prior is how far three families differ, by {@code FamilyStudy}. */
  public static final Parameter ERROR = Parameter.named("age-scale", "").modelError(0.045).build();

  @Override
  public List<Parameter> parameters() {
    return List.of(ERROR);
  }

  @Override
  public void shape(Parameters values, Cluster.Builder cluster) {
    cluster.scaleAge(1 + values.get(ERROR));
  }
}
