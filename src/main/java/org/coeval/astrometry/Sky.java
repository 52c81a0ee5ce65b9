package org.coeval.astrometry;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.util.FastMath;
import org.coeval.photometry.Astrometry;
import org.coeval.photometry.Position;

/** Directions on the sky, as unit vectors in the equatorial frame. */
public final class Sky {
  /** Of the Galaxy, in the ICRS (ESA 1997, The Hipparcos and Tycho Catalogues, section 1.5.3). */
  private static final Vector3D GALACTIC_POLE = direction(192.85948, 27.12825);

  private static final Vector3D GALACTIC_CENTRE = direction(266.404995, -28.936174);
  private static final Vector3D GALACTIC_ROTATION = GALACTIC_POLE.crossProduct(GALACTIC_CENTRE);

  /** At the obliquity of J2000. */
  private static final Vector3D ECLIPTIC_POLE = direction(270, 90 - 23.439291);

  private Sky() {}

  /** From a Galactic longitude and latitude, which a table gave in place of RA and Dec. */
  public static Position ofGalactic(Position galactic) {
    Vector3D own = direction(galactic.x(), galactic.y());
    return position(
        new Vector3D(
            own.getX(), GALACTIC_CENTRE, own.getY(), GALACTIC_ROTATION, own.getZ(), GALACTIC_POLE));
  }

  /** From a motion along Galactic longitude and latitude, for a star at this RA and Dec. */
  public static Astrometry ofGalactic(Astrometry galactic, Position place) {
    Vector3D direction = direction(place);
    Vector3D along = GALACTIC_POLE.crossProduct(direction);
    return galactic.turned(
        FastMath.atan2(along.dotProduct(north(direction)), along.dotProduct(east(direction))));
  }

  /**
   * The mean of some positions, with x towards the Galaxy's centre and z towards its pole; empty if
   * none is on the sky.
   */
  public static Optional<Vector3D> galacticDirection(List<Position> places) {
    return places.stream()
        .map(Sky::direction)
        .filter(one -> !one.isNaN())
        .reduce(Vector3D::add)
        .filter(sum -> sum.getNorm() > 0)
        .map(Vector3D::normalize)
        .map(
            mean ->
                new Vector3D(
                    mean.dotProduct(GALACTIC_CENTRE),
                    mean.dotProduct(GALACTIC_ROTATION),
                    mean.dotProduct(GALACTIC_POLE)));
  }

  /** The sine of the ecliptic latitude; NaN without a place on the sky. */
  public static double eclipticSine(Optional<Position> place) {
    return place.map(Sky::direction).orElse(Vector3D.NaN).dotProduct(ECLIPTIC_POLE);
  }

  /** NaN for a position in pixels. */
  static Vector3D direction(Position place) {
    return place.frame() == Position.Frame.SKY ? direction(place.x(), place.y()) : Vector3D.NaN;
  }

  static Position position(Vector3D direction) {
    return new Position(
        Position.Frame.SKY,
        (Math.toDegrees(direction.getAlpha()) + 360) % 360,
        Math.toDegrees(direction.getDelta()));
  }

  static Vector3D east(Vector3D direction) {
    return new Vector3D(direction.getAlpha() + Math.PI / 2, 0);
  }

  static Vector3D north(Vector3D direction) {
    return new Vector3D(direction.getAlpha(), direction.getDelta() + Math.PI / 2);
  }

  private static Vector3D direction(double longitude, double latitude) {
    return new Vector3D(Math.toRadians(longitude), Math.toRadians(latitude));
  }
}
