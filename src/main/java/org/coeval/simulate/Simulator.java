package org.coeval.simulate;

import org.apache.commons.rng.UniformRandomProvider;
import org.coeval.input.InputException;
import org.coeval.model.Cluster;
import org.coeval.model.Noise;
import org.coeval.model.Population;
import org.coeval.model.Sequence;
import org.coeval.numeric.Interval;
import org.coeval.numeric.Randomness;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.ErrorLaw;
import org.coeval.photometry.Point;
import org.coeval.photometry.Star;
import org.coeval.photometry.Window;
import org.coeval.problem.Field;

/** Draws the stars of one catalogue, one at a time. Not to be shared between threads. */
public final class Simulator {
  /** Members that miss the window this many times in a row mean that the isochrone misses it. */
  private static final int MAX_MISSES = 200_000;

  private final Cluster cluster;
  private final Window window;
  private final ErrorLaw errors;
  private final UniformRandomProvider random;
  private final Sequence sequence;
  private final Interval counts;
  private int drawn;

  /** Prepares to draw stars whose measurements fall inside the cluster's window. */
  public Simulator(Cluster cluster, ErrorLaw errors, UniformRandomProvider random) {
    this.cluster = cluster;
    window = cluster.window();
    this.errors = errors;
    this.random = random;
    sequence = cluster.sequence();
    double faint = window.faint();
    double margin =
        Noise.REACH
            * cluster
                .noise()
                .of(errors.typical(faint), faint, true)
                .plus(sequence.scatter(sequence.lastFainterThan(faint)))
                .magnitudeSigma();
    int first = sequence.lastFainterThan(faint + margin + Sequence.TWIN_BRIGHTENING);
    counts = new Interval(sequence.countBelow(first), sequence.countBelow(sequence.size() - 1));
  }

  /** A single or binary member, with the given prior membership. */
  public SimulatedStar member(double membership) {
    for (int miss = 0; miss < MAX_MISSES; miss++) {
      double position = sequence.positionAt(counts.at(random.nextDouble()));
      double mass = sequence.mass(position);
      boolean binary = chance(cluster.fractions().binaries());
      Point place = binary ? sequence.binary(position, ratio(mass)) : sequence.single(position);
      if (!chance(cluster.completeness().applyAsDouble(place.magnitude()))) {
        continue;
      }
      Covariance quoted = errors.draw(place.magnitude(), random);
      Covariance real =
          cluster
              .noise()
              .of(quoted, place.magnitude(), chance(cluster.fractions().wideErrors()))
              .plus(sequence.scatter(position));
      double down = real.magnitudeSigma() * Randomness.normal(random);
      double across =
          real.slope() * down
              + Math.sqrt(real.conditionalColourVariance()) * Randomness.normal(random);
      Point seen = new Point(place.magnitude() + down, place.colour() + across);
      if (window.contains(seen.magnitude(), seen.colour())) {
        return new SimulatedStar(
            star(seen, quoted, membership),
            mass,
            binary ? SimulatedStar.Kind.BINARY : SimulatedStar.Kind.SINGLE,
            sequence.landmarks().stage((int) Math.ceil(position)));
      }
    }
    throw new InputException(
        "the window is empty: hardly a star of this cluster falls inside it. Its isochrone runs"
            + " from magnitude %.1f to %.1f; change --magnitudes or --colours.",
        sequence.at(sequence.landmarks().tip()).magnitude(), sequence.single(0).magnitude());
  }

  /** A star of {@code field}, with the given prior membership. */
  public SimulatedStar fieldStar(Field field, double membership) {
    Point seen = field.draw(random);
    Star star = star(seen, errors.draw(seen.magnitude(), random), membership);
    return new SimulatedStar(star, Double.NaN, SimulatedStar.Kind.FIELD, "");
  }

  /** A member or a field star, as its prior membership and the field share decide. */
  public SimulatedStar any(Field field, double membership) {
    return chance(cluster.fractions().membership(membership) * (1 - cluster.fractions().field()))
        ? member(membership)
        : fieldStar(field, membership);
  }

  private double ratio(double primary) {
    Population population = cluster.population();
    return population.companions().ratioAt(random.nextDouble(), primary, population.massFunction());
  }

  private Star star(Point seen, Covariance quoted, double membership) {
    drawn++;
    return new Star(Integer.toString(drawn), seen.magnitude(), seen.colour(), quoted, membership);
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}
