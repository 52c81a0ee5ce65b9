package org.coeval.model;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.coeval.numeric.Cumulative;

/**
 * A component off the isochrone. It says where its stars lie, and they are scored and drawn from
 * that.
 */
public interface LocusComponent extends Component {
  /** They should move smoothly with the parameters, and keep their number. */
  List<Locus> loci(Cluster cluster);

  @Override
  default void lay(Cluster cluster, Layer tracks) {
    loci(cluster).forEach(tracks::add);
  }

  @Override
  default Source stars(Cluster cluster, double faintest) {
    List<Locus> loci = loci(cluster);
    Cumulative counts = new Cumulative(loci.stream().mapToDouble(Locus::count).toArray());
    return new Source() {
      @Override
      public double count() {
        return counts.between(0, loci.size());
      }

      @Override
      public TrueStar draw(double quantile, UniformRandomProvider random) {
        double position = counts.position(quantile * count());
        int index = Math.min(loci.size() - 1, (int) position);
        Locus locus = loci.get(index);
        return new TrueStar(
            locus.from().towards(locus.to(), position - index), locus.scatter(), locus.mass(), "");
      }
    };
  }
}
