package org.coeval.simulate;

import java.util.List;
import org.coeval.parameter.Parameters;
import org.coeval.photometry.Star;

/** A synthetic catalogue, and the parameters behind it. */
public record SimulatedCatalogue(List<SimulatedStar> simulated, Parameters truth) {
  public List<Star> stars() {
    return simulated.stream().map(SimulatedStar::star).toList();
  }
}
