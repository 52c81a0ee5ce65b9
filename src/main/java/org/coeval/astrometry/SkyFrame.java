package org.coeval.astrometry;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;

/** Axes for one field: x to the east of its middle, y to the north, and z towards it. */
record SkyFrame(Vector3D east, Vector3D north, Vector3D middle) {
  /** In percent: the stars at each side that may be strays, and do not count for the outline. */
  private static final double STRAYS = 0.3;

  /**
   * About the stars' mean direction, which needs no care at a pole or at 0 h. NaNs are left out.
   */
  static SkyFrame aboutMean(List<Vector3D> directions) {
    return about(
        directions.stream().filter(one -> !one.isNaN()).reduce(Vector3D.ZERO, Vector3D::add));
  }

  /** About the middle of their outline, which a rich cluster at one side does not move. */
  static SkyFrame aboutOutline(List<Vector3D> directions) {
    SkyFrame first = aboutMean(directions);
    List<Vector3D> places =
        directions.stream().filter(one -> !one.isNaN()).map(first::within).toList();
    if (places.isEmpty()) {
      return first;
    }
    double x = halfway(places.stream().mapToDouble(Vector3D::getX).toArray());
    double y = halfway(places.stream().mapToDouble(Vector3D::getY).toArray());
    return about(first.equatorial(new Vector3D(x, y, Math.sqrt(Math.max(0, 1 - x * x - y * y)))));
  }

  /**
   * The frame's x axis (0) or y axis (1), carried from the middle to a place along the great
   * circle. Unlike RA and Dec, these do not turn about a pole.
   */
  static Vector3D across(Vector3D place, int axis) {
    double own = axis == 0 ? place.getX() : place.getY();
    double bend = own / Math.max(1e-9, 1 + place.getZ());
    return new Vector3D(1 - axis - bend * place.getX(), axis - bend * place.getY(), -own);
  }

  /** An equatorial direction, in this frame. */
  Vector3D within(Vector3D direction) {
    return new Vector3D(
        direction.dotProduct(east), direction.dotProduct(north), direction.dotProduct(middle));
  }

  /** The inverse of {@link #within}. */
  Vector3D equatorial(Vector3D place) {
    return new Vector3D(place.getX(), east, place.getY(), north, place.getZ(), middle);
  }

  /** In radians, from the first axis {@link #across} a place to the way in which RA rises there. */
  double turn(Vector3D place) {
    Vector3D rising = within(Sky.east(equatorial(place)));
    return FastMath.atan2(rising.dotProduct(across(place, 1)), rising.dotProduct(across(place, 0)));
  }

  /** Along RA and Dec, of a velocity at a place. */
  ProperMotion motion(Vector3D velocity, Vector3D place) {
    Vector3D direction = equatorial(place);
    return new ProperMotion(
        velocity.dotProduct(within(Sky.east(direction))),
        velocity.dotProduct(within(Sky.north(direction))));
  }

  private static SkyFrame about(Vector3D direction) {
    Vector3D middle = direction.getNorm() > 0 ? direction : Vector3D.PLUS_I;
    return new SkyFrame(Sky.east(middle), Sky.north(middle), middle.normalize());
  }

  private static double halfway(double[] values) {
    return (StatUtils.percentile(values, STRAYS) + StatUtils.percentile(values, 100 - STRAYS)) / 2;
  }
}
