package org.coeval.cli;

import java.util.List;
import org.coeval.model.Cluster;
import org.coeval.model.Fractions;
import org.coeval.model.Locus;
import org.coeval.model.LocusComponent;
import org.coeval.model.Sequence;
import org.coeval.model.Term;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.parameter.Transform;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.Point;

/** Stars on a level line, 3.5 mag above the turn-off and to the blue of it. */
final class HorizontalBranch implements Term, LocusComponent {
  /** How many there are for each star past the turn-off. */
  static final Parameter RATIO =
      Parameter.named("horizontal-branch", "")
          .domain(0, 5)
          .start(0.1)
          .transform(Transform.SMALL_FRACTION)
          .build();

  @Override
  public List<Parameter> parameters() {
    return List.of(RATIO);
  }

  @Override
  public Fractions mix(Parameters values, Fractions fractions) {
    return fractions.with(this, values.get(RATIO));
  }

  @Override
  public String kind() {
    return "horizontal-branch";
  }

  @Override
  public List<Locus> loci(Cluster cluster) {
    Sequence sequence = cluster.sequence();
    Point red = sequence.turnOff().plus(new Point(-3.5, 0));
    Point blue = red.plus(new Point(0, -0.4));
    double evolved =
        sequence.countBetween(sequence.landmarks().turnOff(), sequence.landmarks().tip());
    return List.of(new Locus(blue, red, evolved, 0.6, Covariance.independent(0.1, 0.02)));
  }
}
