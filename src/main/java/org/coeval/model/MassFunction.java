package org.coeval.model;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.coeval.input.Choices;
import org.coeval.numeric.Cumulative;
import org.coeval.numeric.Exponentials;

/** An initial mass function, dN/dM up to a constant factor, with M in solar masses. */
public final class MassFunction {
  private static final double LN_10 = FastMath.log(10);
  private static final double LN_HALF = FastMath.log(0.5);

  /** The hydrogen-burning limit, and the lightest companion. */
  private static final double LN_LIGHTEST = FastMath.log(0.08);

  /** Steps of 0.7% in mass, over which the function is as good as straight. */
  private static final int STEPS = 1000;

  /** Enough for the total mass to a part in a thousand. */
  private static final int MASS_STEPS = 50;

  private static final double LN_STEP = (FastMath.log(100) - LN_LIGHTEST) / STEPS;

  /** Kroupa, Tout and Gilmore 1993, which the paper uses. */
  public static final MassFunction KROUPA_1993 =
      new MassFunction(
          "kroupa-1993", x -> x > 0 ? -2.7 * x : -2.2 * x + 0.9 * Math.min(0, x - LN_HALF));

  private static final List<MassFunction> ALL =
      List.of(
          KROUPA_1993,
          new MassFunction(
              "kroupa-2001",
              x -> -2.3 * x + Math.min(0, x - LN_HALF) + Math.min(0, x - LN_LIGHTEST)),
          new MassFunction("salpeter", x -> -2.35 * x),
          new MassFunction("chabrier", logNormal(0.079, 0.69)),
          new MassFunction("chabrier-system", logNormal(0.22, 0.57)),
          // The paper's wrong mass function: this tilt triples the mean mass over 0.08 to 100.
          new MassFunction("top-heavy", x -> KROUPA_1993.lnDensity.applyAsDouble(x) + 0.643 * x));

  private final String name;
  private final DoubleUnaryOperator lnDensity;
  private final double slope;
  private final Cumulative counts;

  /** {@code lnDensity} maps ln M to ln(dN/dM). */
  private MassFunction(String name, DoubleUnaryOperator lnDensity) {
    this.name = name;
    this.lnDensity = lnDensity;
    double pivot = FastMath.log(0.75);
    double fall = lnDensity.applyAsDouble(pivot - 0.1) - lnDensity.applyAsDouble(pivot + 0.1);
    slope = Math.rint(fall / 0.2 * 1e6) / 1e6;
    counts =
        new Cumulative(
            IntStream.range(0, STEPS)
                .mapToDouble(step -> LN_LIGHTEST + (step + 0.5) * LN_STEP)
                .map(x -> FastMath.exp(lnDensity.applyAsDouble(x) + x))
                .toArray());
  }

  /** Chabrier 2003: log-normal up to one solar mass, and a power law above. */
  private static DoubleUnaryOperator logNormal(double peak, double width) {
    double lnPeak = FastMath.log(peak);
    return x -> {
      double distance = (Math.min(0, x) - lnPeak) / (width * LN_10);
      return -distance * distance / 2 - (x > 0 ? 2.3 * x : x);
    };
  }

  public static MassFunction named(String name) {
    return Choices.named("mass function", name, ALL);
  }

  /** Its own α in dN/dM ∝ M^-α, at 0.75 solar masses. */
  public double slope() {
    return slope;
  }

  /** dN/dM, tilted by a power of the mass to have another {@link #slope}. */
  public double density(double mass, double tiltedSlope) {
    return density(mass, tiltedSlope, Exponentials.LIBRARY);
  }

  private double density(double mass, double tiltedSlope, Exponentials math) {
    double x = math.log(mass);
    return math.exp(lnDensity.applyAsDouble(x) + (slope - tiltedSlope) * x);
  }

  /** The stars from each point to the next, on the scale of {@link #density}. */
  Cumulative counts(IsochronePoints isochrone, double tiltedSlope, Exponentials math) {
    double[] masses = isochrone.masses();
    double[] steps = new double[masses.length - 1];
    for (int point = 0; point < steps.length; point++) {
      double step = masses[point + 1] - masses[point];
      steps[point] =
          step
              * density(masses[point] + step / 2, tiltedSlope, math)
              * isochrone.abundance()[point];
    }
    return new Cumulative(steps);
  }

  /** The number of stars from the hydrogen-burning limit up to {@code mass}, on any scale. */
  double countBelow(double mass) {
    return counts.below((FastMath.log(mass) - LN_LIGHTEST) / LN_STEP);
  }

  /**
   * The mass in stars from the hydrogen-burning limit up to {@code mass}, for each unit of dN/dM
   * there.
   */
  public double massBelow(double mass) {
    double lnMass = FastMath.log(mass);
    double step = Math.max(0, lnMass - LN_LIGHTEST) / MASS_STEPS;
    double sum = 0;
    for (int index = 0; index < MASS_STEPS; index++) {
      double x = LN_LIGHTEST + (index + 0.5) * step;
      sum += step * Exponentials.QUICK.exp(lnDensity.applyAsDouble(x) + 2 * x);
    }
    return sum / density(mass, slope);
  }

  /** The inverse of {@link #countBelow}. */
  double massAt(double count) {
    return FastMath.exp(LN_LIGHTEST + LN_STEP * counts.position(count));
  }

  @Override
  public String toString() {
    return name;
  }
}
