package org.coeval.model;

import java.util.Locale;
import org.apache.commons.rng.UniformRandomProvider;
import org.coeval.numeric.Interval;
import org.coeval.photometry.Point;

/** The components whose primaries lie on the isochrone. Their abundances add up to one. */
public enum IsochroneStars implements Component {
  SINGLE {
    @Override
    public void lay(Cluster cluster, Layer tracks) {
      tracks.addSingles();
    }

    @Override
    Point place(Cluster cluster, double position, UniformRandomProvider random) {
      return cluster.sequence().single(position);
    }
  },

  BINARY {
    @Override
    public void lay(Cluster cluster, Layer tracks) {
      tracks.addBinaries();
    }

    @Override
    Point place(Cluster cluster, double position, UniformRandomProvider random) {
      Sequence sequence = cluster.sequence();
      return sequence.binary(
          position,
          cluster
              .massRatios()
              .ratioAt(
                  random.nextDouble(),
                  sequence.mass(position),
                  cluster.population().massFunction()));
    }
  };

  @Override
  public String kind() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public Source stars(Cluster cluster, double faintest) {
    Sequence sequence = cluster.sequence();
    int first = sequence.lastFainterThan(faintest + Sequence.TWIN_BRIGHTENING);
    Interval counts =
        new Interval(sequence.countBelow(first), sequence.countBelow(sequence.size() - 1));
    return new Source() {
      @Override
      public double count() {
        return counts.width();
      }

      @Override
      public TrueStar draw(double quantile, UniformRandomProvider random) {
        double position = sequence.positionAt(counts.at(quantile));
        return new TrueStar(
            place(cluster, position, random),
            sequence.scatter(position),
            sequence.mass(position),
            sequence.landmarks().stage((int) Math.ceil(position)));
      }
    };
  }

  /** Of a system whose primary is at this position along the isochrone. */
  abstract Point place(Cluster cluster, double position, UniformRandomProvider random);
}
