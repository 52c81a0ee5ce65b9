package org.coeval.model.term;

import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.coeval.model.Cluster;
import org.coeval.model.IsochronePoints;
import org.coeval.model.Sensitivity;
import org.coeval.model.Term;
import org.coeval.parameter.Gradient;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.parameter.Transform;

/**
 * The error of the isochrones as a scatter about them, where they are known to be poor. A shift
 * would not do there: made redder, cool dwarfs pass for a pre-main sequence, and so for another
 * age. The sizes were chosen on the open clusters of docs/accuracy.md.
 */
public final class IsochroneScatter implements Term {
  /** What multiplies the sizes below. */
  public static final Parameter SCALE =
      Parameter.named("isochrone-scatter", "")
          .domain(0, 10)
          .range(0, 3)
          .start(1)
          .transform(Transform.linear(0.5))
          .prior(1, 0.15)
          .build();

  /** In mag, for every star of an open cluster: from rotation, spots and uneven calibration. */
  private static final double COLOUR = 0.018;

  private static final double MAGNITUDE = 0.05;

  /**
   * Below this many solar masses dwarfs have deep convective envelopes, and scatter in colour by so
   * many mag for each solar mass less.
   */
  private static final double COOL_MASS = 1.1;

  private static final double COOL_COLOUR = 0.2;

  /** In mag, for stars that are still contracting: from their spread in age, spots and discs. */
  private static final double CONTRACTING_MAGNITUDE = 0.1;

  /** In Gyr. The Sun took this long to contract, and other stars 1 / M² times as long. */
  private static final double SOLAR_CONTRACTION = 0.04;

  /** In Gyr. By this age most discs are gone, and a spread in age has ceased to show. */
  private static final double DISC_AGE = 0.01;

  private final Sizes corrected;
  private final double youngest;

  /** In mag: for every star in each axis, and for each solar mass under {@link #COOL_MASS}. */
  public record Sizes(double magnitude, double colour, double coolColour) {}

  /**
   * With these sizes for an isochrone that has been moved onto an observed sequence, and this many
   * mag more for the contracting stars of the youngest clusters.
   */
  public IsochroneScatter(Sizes corrected, double youngest) {
    this.youngest = youngest;
    this.corrected = corrected;
  }

  /** With the same sizes for any isochrone. */
  public IsochroneScatter() {
    this(new Sizes(MAGNITUDE, COLOUR, COOL_COLOUR), 0);
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(SCALE);
  }

  @Override
  public void shape(Parameters values, Cluster.Builder cluster) {
    double scale = values.get(SCALE);

    cluster.correct(isochrone -> apply(scale, isochrone));
  }

  @Override
  public void differentiate(Parameters values, Sensitivity sensitivity, Gradient gradient) {
    IsochronePoints unit = sensitivity.published().copy();
    apply(1, unit);
    double slope = 0;
    for (int point = 0; point < unit.masses().length; point++) {
      slope +=
          sensitivity.magnitudeVariance[point] * unit.magnitudeVariance()[point]
              + sensitivity.colourVariance[point] * unit.colourVariance()[point];
    }
    gradient.add(SCALE, 2 * values.get(SCALE) * slope);
  }

  private void apply(double scale, IsochronePoints isochrone) {
    double age = isochrone.age();
    double young = scale * Youth.at(age);
    double contracting = CONTRACTING_MAGNITUDE + youngest / (1 + FastMath.pow(age / DISC_AGE, 4));
    double magnitude = MAGNITUDE + isochrone.corrected() * (corrected.magnitude - MAGNITUDE);
    double colour = COLOUR + isochrone.corrected() * (corrected.colour - COLOUR);
    double coolColour = COOL_COLOUR + isochrone.corrected() * (corrected.coolColour - COOL_COLOUR);
    for (int point = 0; point <= isochrone.landmarks().tip(); point++) {
      double mass = isochrone.masses()[point];
      double elapsed = age * mass * mass / SOLAR_CONTRACTION;
      isochrone.scatter(point, young * magnitude, young * colour);
      isochrone.scatter(
          point,
          scale * contracting / (1 + elapsed * elapsed),
          young * coolColour * Math.max(0, COOL_MASS - mass));
    }
  }
}
