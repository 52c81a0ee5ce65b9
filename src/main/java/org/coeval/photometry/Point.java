package org.coeval.photometry;

/** A place in a colour-magnitude diagram, or a step in it, in mag. */
public record Point(double magnitude, double colour) {
  public Point plus(Point step) {
    return new Point(magnitude + step.magnitude, colour + step.colour);
  }

  public Point minus(Point other) {
    return new Point(magnitude - other.magnitude, colour - other.colour);
  }

  /** This share of the way to another. */
  public Point towards(Point other, double share) {
    return new Point(
        magnitude + share * (other.magnitude - magnitude),
        colour + share * (other.colour - colour));
  }
}
