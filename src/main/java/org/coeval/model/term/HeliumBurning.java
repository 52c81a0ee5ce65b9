package org.coeval.model.term;

import java.util.List;
import java.util.Optional;
import org.coeval.model.Assumptions;
import org.coeval.model.Cluster;
import org.coeval.model.IsochronePoints;
import org.coeval.model.Sensitivity;
import org.coeval.model.Term;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Gradient;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.parameter.Transform;
import org.coeval.photometry.Star;

/**
 * Stars past helium ignition: the red clump, blue loops, the horizontal branch and the early AGB.
 * Models place them poorly, since that turns on mass loss and mixing. So they have a wide error and
 * a weight of their own, and where the models miss them they cost the fit little.
 */
public final class HeliumBurning implements Term {
  /** Their number, over that which the models give. */
  public static final Parameter WEIGHT =
      Parameter.named("helium-weight", "")
          .domain(0, 100)
          .range(0.02, 4)
          .neutral(1)
          .transform(Transform.logarithmic(0.7))
          .prior(1, 0.4)
          .build();

  /** In mag: about the width of an observed red clump. */
  private static final double CLUMP_HEIGHT = 0.15;

  private static final double CLUMP_WIDTH = 0.05;

  /**
   * In mag. A horizontal branch may lie anywhere in colour: that is its second-parameter problem.
   */
  private static final double BRANCH_WIDTH = 0.3;

  /** In solar masses. Between these, the mass that a giant loses ceases to decide its colour. */
  private static final Interval BRANCH_TO_CLUMP = new Interval(0.9, 1.2);

  /** In mag, and the solar masses over which it sets in. The reach of a blue loop is uncertain. */
  private static final double LOOP_WIDTH = 0.15;

  private static final Interval CLUMP_TO_LOOP = new Interval(3, 5);

  @Override
  public List<Parameter> parameters() {
    return List.of(WEIGHT);
  }

  @Override
  public void shape(Parameters values, Cluster.Builder cluster) {
    double weight = values.get(WEIGHT);
    cluster.keepHeliumBurning();
    cluster.correct(isochrone -> apply(weight, isochrone));
  }

  @Override
  public void differentiate(Parameters values, Sensitivity sensitivity, Gradient gradient) {
    int tip = sensitivity.published().landmarks().tip();
    double weight = values.get(WEIGHT);
    gradient.add(WEIGHT, sensitivity.toCounts(point -> point > tip && weight > 0 ? 1 / weight : 0));
  }

  @Override
  public Optional<String> needless(Assumptions assumptions, List<Star> stars) {
    return assumptions.population().isochrones().landmarks().hasHeliumBurning()
        ? Optional.empty()
        : Optional.of("the isochrones end at the tip of the giant branch");
  }

  private static void apply(double weight, IsochronePoints isochrone) {
    double mass = isochrone.masses()[isochrone.landmarks().tip()];
    double width =
        CLUMP_WIDTH
            + (BRANCH_WIDTH - CLUMP_WIDTH) * (1 - BRANCH_TO_CLUMP.smoothStep(mass))
            + (LOOP_WIDTH - CLUMP_WIDTH) * CLUMP_TO_LOOP.smoothStep(mass);
    for (int point = isochrone.landmarks().tip() + 1; point < isochrone.masses().length; point++) {
      isochrone.abundance()[point] *= weight;
      isochrone.scatter(point, CLUMP_HEIGHT, width);
    }
  }
}
