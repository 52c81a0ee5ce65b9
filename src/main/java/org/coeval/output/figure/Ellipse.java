package org.coeval.output.figure;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.coeval.output.draw.Xy;

/**
 * The shadow of a 1σ error ellipsoid on a plane of two parameters. It touches the lines one
 * standard deviation from its centre on both axes, and holds 39% of a normal distribution.
 */
record Ellipse(Xy centre, double varianceX, double varianceY, double covariance) {
  private static final int STEPS = 96;

  /** A closed curve: the image of a circle of this radius under the Cholesky factor. */
  List<Xy> outline(double sigmas) {
    double width = Math.sqrt(varianceX);
    double lean = width > 0 ? covariance / width : 0;
    double thickness = Math.sqrt(Math.max(0, varianceY - lean * lean));
    return IntStream.rangeClosed(0, STEPS)
        .mapToObj(
            step -> {
              double cosine = sigmas * FastMath.cos(2 * Math.PI * step / STEPS);
              double sine = sigmas * FastMath.sin(2 * Math.PI * step / STEPS);
              return new Xy(
                  centre.x() + width * cosine, centre.y() + lean * cosine + thickness * sine);
            })
        .toList();
  }
}
