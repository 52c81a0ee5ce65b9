package org.coeval.astrometry;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.coeval.photometry.Position;

/**
 * How the user points at a clump: by its proper motion and, where another moves alike, by its
 * parallax in mas or its place.
 */
public record ClumpChoice(ProperMotion motion, OptionalDouble parallax, Optional<Position> place) {
  /**
   * A clump may be this far off: in mas/yr and in its dispersions, in mas and for each mas, and in
   * radii of its core.
   */
  private static final double MOTION = 0.5;

  private static final double DISPERSIONS = 3;
  private static final double PARALLAX = 0.1;
  private static final double PARALLAX_PER_MAS = 0.15;
  private static final double CORES = 4;

  /** By the motion alone. */
  public ClumpChoice(double pmra, double pmdec) {
    this(new ProperMotion(pmra, pmdec), OptionalDouble.empty(), Optional.empty());
  }

  /** The shortest that tells a clump from the others. */
  static ClumpChoice of(Clump clump, List<Clump> all, Motions stars) {
    ProperMotion motion = clump.kinematics.motion();
    ClumpChoice plain = new ClumpChoice(motion.pmra(), motion.pmdec());
    List<Clump> alike =
        all.stream().filter(other -> !other.equals(clump) && plain.allows(other)).toList();
    if (alike.isEmpty() || !stars.grouping.isInSpace()) {
      return plain;
    }
    if (alike.stream().allMatch(other -> clump.sky.distanceTo(other.sky) > 1)) {
      return new ClumpChoice(motion, OptionalDouble.empty(), clump.sky.centre());
    }
    return stars.hasParallaxes
        ? new ClumpChoice(motion, OptionalDouble.of(clump.parallax()), Optional.empty())
        : plain;
  }

  boolean allows(Clump clump) {
    return motionOffset(clump) < MOTION + DISPERSIONS * clump.dispersion()
        && parallax.stream()
            .allMatch(mas -> Math.abs(mas - clump.parallax()) < PARALLAX + PARALLAX_PER_MAS * mas)
        && place.stream().allMatch(position -> clump.sky.coresFrom(position) < CORES);
  }

  /** Of the clumps that it allows, it means the one for which this is least. */
  double offset(Clump clump) {
    return place
        .map(clump.sky::coresFrom)
        .orElseGet(
            () ->
                parallax.isPresent()
                    ? Math.abs(parallax.getAsDouble() - clump.parallax())
                    : motionOffset(clump));
  }

  /** As {@code --clump} takes it. */
  @Override
  public String toString() {
    return motion
        + (parallax.isPresent() ? String.format(Locale.ROOT, ",%.2f", parallax.getAsDouble()) : "")
        + place.map(at -> String.format(Locale.ROOT, ",%.3f,%.3f", at.x(), at.y())).orElse("");
  }

  private double motionOffset(Clump clump) {
    ProperMotion own = clump.kinematics.motion();
    return motion.distance(new double[] {own.pmra(), own.pmdec()});
  }
}
