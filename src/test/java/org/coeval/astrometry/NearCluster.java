package org.coeval.astrometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.coeval.photometry.Astrometry;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.Parallax;
import org.coeval.photometry.Position;
import org.coeval.photometry.Star;

/**
 * A cluster near the Sun and the field about it, made in three dimensions and then observed. The
 * cluster is a Plummer sphere with tidal tails. The field fills the cone evenly, with the local
 * disc's speeds. Errors are correlated, and understated by a fifth.
 */
public final class NearCluster {
  private static final double KM_S_PER_PC_MAS_YR = 4.74047e-3;

  /** In pc. */
  private static final double TIDAL_RADIUS = 12;

  private static final double TAIL_LENGTH = 15;
  private static final double IN_TAILS = 0.12;

  /** In km/s. */
  private static final double DISPERSION = 0.4;

  private final Random random;
  private final double parsecs;
  private final Vector3D centre;
  private final double radius;
  private final Vector3D reflex;
  private final Vector3D velocity;
  private final List<Star> stars = new ArrayList<>();

  /** Anywhere on the sky, in a cone of this radius in degrees. It moves as the young disc does. */
  public NearCluster(long seed, double parsecs, double radius) {
    random = new Random(new Random(seed).nextLong());
    this.parsecs = parsecs;
    this.radius = Math.toRadians(radius);
    centre = gaussian().normalize().scalarMultiply(parsecs);
    reflex = gaussian().normalize().scalarMultiply(18);
    velocity = reflex.add(15, gaussian());
  }

  /** Its stars are named c1, c2 and so on. */
  public NearCluster members(int count) {
    double core = 2 + 2 * random.nextDouble();
    Vector3D tails = gaussian().normalize();
    for (int wanted = stars.size() + count; stars.size() < wanted; ) {
      double distance = core / Math.sqrt(Math.pow(random.nextDouble(), -2.0 / 3) - 1);
      Vector3D offset = gaussian().normalize().scalarMultiply(distance);
      double along = random.nextDouble() < IN_TAILS ? TAIL_LENGTH * random.nextGaussian() : 0;
      if (distance < TIDAL_RADIUS) {
        // A tail drifts away by 0.04 km/s for each pc.
        add(
            "c",
            centre.add(offset).add(along, tails),
            velocity.add(DISPERSION, gaussian()).add(0.04 * along, tails));
      }
    }
    return this;
  }

  /** Out to twice the cluster's distance. */
  public NearCluster field(int count) {
    for (int wanted = stars.size() + count; stars.size() < wanted; ) {
      double distance = 2 * parsecs * Math.cbrt(random.nextDouble());
      double cosine = 1 - random.nextDouble() * (1 - Math.cos(radius));
      Vector3D side = centre.crossProduct(gaussian()).normalize();
      Vector3D direction =
          new Vector3D(cosine, centre.normalize(), Math.sqrt(1 - cosine * cosine), side);
      add(
          "f",
          direction.scalarMultiply(distance),
          reflex.add(random.nextDouble() < 0.3 ? 12 : 28, gaussian()));
    }
    return this;
  }

  /** In random order. */
  public List<Star> stars() {
    Collections.shuffle(stars, random);
    return List.copyOf(stars);
  }

  private void add(String name, Vector3D place, Vector3D motion) {
    if (Vector3D.angle(place, centre) > radius) {
      return;
    }
    double ra = place.getAlpha();
    double dec = place.getDelta();
    Vector3D east = new Vector3D(-Math.sin(ra), Math.cos(ra), 0);
    Vector3D north =
        new Vector3D(-Math.sin(dec) * Math.cos(ra), -Math.sin(dec) * Math.sin(ra), Math.cos(dec));
    double magnitude = 18 + 3.5 * Math.log(random.nextDouble());
    double sigma = 0.015 + 0.06 * Math.pow(10, 0.25 * (magnitude - 17));
    double shared = random.nextGaussian();
    double scale = KM_S_PER_PC_MAS_YR * place.getNorm();
    // A shared part of weight 0.6 gives each pair of errors a correlation of 0.36.
    DoubleSupplier error = () -> 1.2 * sigma * (0.6 * shared + 0.8 * random.nextGaussian());
    stars.add(
        new Star(
            name + stars.size(),
            magnitude,
            1,
            Covariance.ZERO,
            1,
            Optional.of(new Parallax(1000 / place.getNorm() + error.getAsDouble(), sigma)),
            Optional.of(
                new Astrometry(
                    motion.dotProduct(east) / scale + error.getAsDouble(),
                    motion.dotProduct(north) / scale + error.getAsDouble(),
                    sigma,
                    sigma,
                    Double.NaN,
                    new Astrometry.Correlations(0.36, 0.36, 0.36))),
            Position.of(
                Position.Frame.SKY, (Math.toDegrees(ra) + 360) % 360, Math.toDegrees(dec))));
  }

  private Vector3D gaussian() {
    return new Vector3D(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
  }
}
