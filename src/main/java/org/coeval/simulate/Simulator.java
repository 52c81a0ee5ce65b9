package org.coeval.simulate;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.coeval.input.InputException;
import org.coeval.model.Cluster;
import org.coeval.model.Component;
import org.coeval.model.DustLayer;
import org.coeval.model.ErrorMode;
import org.coeval.model.Fractions;
import org.coeval.model.Observation;
import org.coeval.model.Sequence;
import org.coeval.model.TrueStar;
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
  private final Observation observation;

  /** The last component first. That order is part of what a seed gives. */
  private final List<Drawable> components = new ArrayList<>();

  private final double total;
  private int drawn;

  /** {@code count} includes the abundance. */
  private record Drawable(String kind, Component.Source stars, double count) {}

  /** Prepares to draw stars whose measurements fall inside the cluster's window. */
  public Simulator(Cluster cluster, ErrorLaw errors, UniformRandomProvider random) {
    this.cluster = cluster;
    window = cluster.window();
    this.errors = errors;
    this.random = random;
    observation = cluster.observation();
    Sequence sequence = cluster.sequence();
    double faint = window.faint();
    Covariance widest =
        real(
            errors.typical(faint),
            faint,
            ErrorMode.WIDE,
            sequence.scatter(sequence.lastFainterThan(faint)).plus(cluster.widestDust()));
    double faintest = faint + observation.reach(faint, widest) - cluster.dimmingByDust().low();
    for (Fractions.Abundance one : cluster.fractions().components()) {
      Component.Source stars = one.component().stars(cluster, faintest);
      components.add(0, new Drawable(one.component().kind(), stars, one.value() * stars.count()));
    }
    total = components.stream().mapToDouble(Drawable::count).sum();
  }

  /** A member of any component, with the given prior membership. */
  public SimulatedStar member(double membership) {
    for (int miss = 0; miss < MAX_MISSES; miss++) {
      double quantile = random.nextDouble();
      Drawable component = componentAt(total * random.nextDouble());
      TrueStar star = component.stars.draw(quantile, random);
      DustLayer layer = drawLayer();
      double slope = cluster.population().reddening().slope();
      Point place = star.place().plus(new Point(slope * layer.shift(), layer.shift()));
      Covariance scatter = star.scatter().plus(Covariance.along(slope, 1).times(layer.variance()));
      double magnitude = place.magnitude();
      if (!chance(observation.completeness().applyAsDouble(magnitude))) {
        continue;
      }
      Covariance quoted = errors.draw(magnitude, random);
      ErrorMode mode = chance(cluster.fractions().wideErrors()) ? ErrorMode.WIDE : ErrorMode.USUAL;
      Point seen =
          place
              .plus(observation.bias().apply(magnitude))
              .plus(real(quoted, magnitude, mode, scatter).draw(random));
      if (window.contains(seen.magnitude(), seen.colour())) {
        return new SimulatedStar(
            star(seen, quoted, membership), star.mass(), component.kind, star.stage());
      }
    }
    Sequence sequence = cluster.sequence();
    throw new InputException(
        "the window is empty: hardly a star of this cluster falls inside it. Its isochrone runs"
            + " from magnitude %.1f to %.1f; change --magnitudes or --colours.",
        sequence.at(sequence.landmarks().tip()).magnitude(), sequence.single(0).magnitude());
  }

  /** A star of {@code field}, with the given prior membership. */
  public SimulatedStar fieldStar(Field field, double membership) {
    Point seen = field.draw(random);
    Star star = star(seen, errors.draw(seen.magnitude(), random), membership);
    return new SimulatedStar(star, Double.NaN, SimulatedStar.FIELD, "");
  }

  /** A member or a field star, as its prior membership and the field share decide. */
  public SimulatedStar any(Field field, double membership) {
    return chance(cluster.fractions().membership(membership) * (1 - cluster.fractions().field()))
        ? member(membership)
        : fieldStar(field, membership);
  }

  /** The one that holds the star which has this many before it. */
  private Drawable componentAt(double count) {
    double left = count;
    for (Drawable component : components) {
      if (left < component.count) {
        return component;
      }
      left -= component.count;
    }
    return components.get(components.size() - 1);
  }

  /** A lone layer uses no random number, which is part of what a seed gives. */
  private DustLayer drawLayer() {
    List<DustLayer> layers = cluster.dust();
    double left = layers.size() > 1 ? random.nextDouble() : 0;
    for (DustLayer layer : layers) {
      left -= layer.share();
      if (left < 0) {
        return layer;
      }
    }
    return layers.get(layers.size() - 1);
  }

  /** All that scatters a star about its true place. */
  private Covariance real(Covariance quoted, double magnitude, ErrorMode mode, Covariance own) {
    return observation.errors(quoted, magnitude, mode).plus(cluster.scatter()).plus(own);
  }

  private Star star(Point seen, Covariance quoted, double membership) {
    drawn++;
    return new Star(Integer.toString(drawn), seen.magnitude(), seen.colour(), quoted, membership);
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}
