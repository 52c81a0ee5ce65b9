package org.coeval.model.term;

import java.util.List;
import org.coeval.model.Term;
import org.coeval.parameter.Parameter;

/**
 * A cluster's mass is counted from a sample: which of the stars are members is partly chance, and
 * so are the masses of those that are not seen. A posterior's draws of the mass get that noise.
 */
public final class CountingNoise implements Term {
  @Override
  public List<Parameter> parameters() {
    return List.of();
  }
}
