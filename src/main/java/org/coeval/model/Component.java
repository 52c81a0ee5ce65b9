package org.coeval.model;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * One kind of member. A term adds it to the cluster by giving it an abundance, in {@link Term#mix}.
 * Its stars are counted on the scale of {@link Sequence#countBelow}, before that abundance and
 * before any are missed.
 */
public interface Component {
  /** What tables call its stars, such as {@code binary}. */
  String kind();

  /** Tells the likelihood where its stars truly lie. */
  void lay(Cluster cluster, Layer tracks);

  /** For the simulator. It may leave out stars that are fainter than {@code faintest}. */
  Source stars(Cluster cluster, double faintest);

  /** The tracks that a likelihood can draw. */
  interface Layer {
    /** The isochrone itself. */
    void addSingles();

    /** The isochrone's stars, each with a companion by the cluster's law of mass ratios. */
    void addBinaries();

    void add(Locus locus);
  }

  /** Some stars to draw from. */
  interface Source {
    double count();

    /** The one that has this share of them before it. */
    TrueStar draw(double quantile, UniformRandomProvider random);
  }
}
