package org.coeval.astrometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.coeval.photometry.Astrometry;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.Parallax;
import org.coeval.photometry.Position;
import org.coeval.photometry.Star;

/**
 * A cone of Gaia stars with or without clusters in it. The field is a disc, whose stars thin out
 * with distance and have heavy-tailed speeds that drift with it. A cluster follows King's profile.
 * Errors are understated by a fifth, and one star in twenty is worse.
 */
public final class SimulatedField {
  private static final double KM_S_PER_KPC_MAS_YR = 4.74;
  private static final double RADIUS = 0.5;

  private final Random random;
  private final List<Star> stars = new ArrayList<>();

  public SimulatedField(long seed) {
    random = new Random(seed);
  }

  /** Those of the field are named f1, f2 and so on. */
  public SimulatedField field(int count) {
    for (int star = 0; star < count; star++) {
      double kpc =
          -0.8 * Math.log(random.nextDouble() * random.nextDouble() * random.nextDouble()) + 0.1;
      double hot = random.nextDouble() < 0.12 ? 2.5 : 1;
      double along =
          (-10 - 14 * kpc + 22 * hot * random.nextGaussian() - 12 * (hot - 1))
              / KM_S_PER_KPC_MAS_YR
              / kpc;
      double across = (-7 + 13 * hot * random.nextGaussian()) / KM_S_PER_KPC_MAS_YR / kpc;
      add(
          "f",
          19 + 1.6 * Math.log(random.nextDouble()),
          0.8 * along - 0.6 * across,
          0.6 * along + 0.8 * across,
          1 / kpc,
          RADIUS * Math.sqrt(random.nextDouble()),
          0);
    }
    return this;
  }

  /**
   * At a distance in kpc, and this many degrees east of the middle. Its stars' names begin with
   * {@code name}.
   */
  public SimulatedField cluster(
      String name, int count, double kpc, double pmra, double pmdec, double east) {
    double core = Math.min(0.25, Math.toDegrees(0.002 / kpc));
    double dispersion = 0.6 / KM_S_PER_KPC_MAS_YR / kpc;
    double edge = RADIUS - Math.abs(east);
    for (int star = 0; star < count; star++) {
      double radius =
          core * Math.sqrt(Math.pow(1 + edge * edge / (core * core), random.nextDouble()) - 1);
      add(
          name,
          19 + 2.6 * Math.log(random.nextDouble()),
          pmra + dispersion * random.nextGaussian(),
          pmdec + dispersion * random.nextGaussian(),
          1 / (kpc + 0.003 * random.nextGaussian()),
          radius,
          east);
    }
    return this;
  }

  /**
   * One of 0.3 to 4 kpc that moves as the young disc does there, which is where the field is
   * densest.
   */
  public SimulatedField anyCluster(int count) {
    double kpc = 0.3 * Math.pow(4 / 0.3, random.nextDouble());
    double along = (-10 - 14 * kpc + 10 * random.nextGaussian()) / KM_S_PER_KPC_MAS_YR / kpc;
    double across = (-7 + 6 * random.nextGaussian()) / KM_S_PER_KPC_MAS_YR / kpc;
    return cluster(
        "c",
        count,
        kpc,
        0.8 * along - 0.6 * across,
        0.6 * along + 0.8 * across,
        0.05 * random.nextGaussian());
  }

  /** In random order. */
  public List<Star> stars() {
    Collections.shuffle(stars, random);
    return List.copyOf(stars);
  }

  /** The field lies across 0 h. */
  private void add(
      String name,
      double magnitude,
      double pmra,
      double pmdec,
      double parallax,
      double radius,
      double east) {
    double sigma = 0.012 + 0.06 * Math.pow(10, 0.25 * (magnitude - 17));
    double actual = sigma * (random.nextDouble() < 0.05 ? 3 : 1.2);
    double angle = 2 * Math.PI * random.nextDouble();
    double dec = 60 + radius * Math.sin(angle);
    stars.add(
        new Star(
            name + stars.size(),
            magnitude,
            1,
            Covariance.ZERO,
            1,
            Optional.of(new Parallax(parallax + actual * random.nextGaussian(), sigma)),
            Optional.of(
                new Astrometry(
                    pmra + actual * random.nextGaussian(),
                    pmdec + actual * random.nextGaussian(),
                    sigma,
                    sigma,
                    Double.NaN)),
            Position.of(
                Position.Frame.SKY,
                (360 + (east + radius * Math.cos(angle)) / Math.cos(Math.toRadians(dec))) % 360,
                dec)));
  }
}
