package org.coeval.model;

import java.util.List;
import org.coeval.parameter.Constraints;
import org.coeval.parameter.Parameters;
import org.coeval.photometry.Star;
import org.coeval.photometry.Window;

/**
 * All that a fit takes as given. A real catalogue and its realisations share it.
 *
 * @param controlField the stars of a field beside the cluster; empty for a field flat in colour
 * @param hasErrors false when the catalogue quotes none, so that an error law must be fitted
 */
public record Assumptions(
    Population population,
    Model model,
    Window window,
    Constraints constraints,
    List<Star> controlField,
    boolean hasErrors) {

  public Cluster cluster(Parameters values) {
    return model.cluster(population, window, values);
  }

  /** The isochrone as these parameters make it appear. */
  public Sequence sequence(Parameters values) {
    return cluster(values).sequence();
  }
}
