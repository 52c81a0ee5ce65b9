package org.coeval.cli;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;

/**
 * Draws a cluster in V and I from a plain isochrone table, by the equations of docs/method.md. It
 * must share no code with the model, or a wrong term would be drawn as wrongly as it is fitted.
 */
final class IndependentStars {
  static final double MODULUS = 12;
  static final double EXCESS = 0.3;
  static final double SALPETER_SLOPE = 2.35;

  /** The window in V−I, which the field fills evenly. */
  static final double BLUEST = 0;

  static final double REDDEST = 3;

  /** A_V / E(V−I) for Cousins I, on the curve of Cardelli et al. 1989 and O'Donnell 1994. */
  private static final double EXTINCTION_RATIO = 2.49;

  /** A place on the isochrone, in absolute magnitudes. */
  private record Point(double mass, double v, double i, String stage) {}

  private final Random random = new Random(1);
  private final List<Point> isochrone;
  private final Point turnOff;
  private final Map<String, Double> truth;

  /**
   * Takes the output of {@code isochrones show}, and parameters by their names in the manual. One
   * that is left out has no effect.
   */
  IndependentStars(String table, Map<String, Double> truth) {
    List<String[]> rows = table.lines().map(line -> line.split(",")).toList();
    List<String> header = List.of(rows.get(0));
    isochrone =
        rows.stream()
            .skip(1)
            .map(
                row ->
                    new Point(
                        Double.parseDouble(row[header.indexOf("mass")]),
                        Double.parseDouble(row[header.indexOf("V")]),
                        Double.parseDouble(row[header.indexOf("I")]),
                        row[header.indexOf("stage")]))
            .toList();
    turnOff =
        isochrone.stream()
            .filter(point -> point.stage().equals("main-sequence"))
            .reduce((earlier, later) -> later)
            .orElseThrow();
    this.truth = truth;
  }

  /** A table of stars down to V = {@code faint}. An {@code error} of 0 is not quoted. */
  String csv(int count, double faint, double error) {
    boolean probabilities = truth.containsKey("membership-power");
    StringBuilder csv = new StringBuilder("V,I");
    csv.append(error > 0 ? ",e_V,e_I" : "").append(probabilities ? ",membership\n" : "\n");
    for (int star = 0; star < count; star++) {
      Observed seen = member(faint, error);
      double p = probabilities ? random.nextDouble(0.2, 1) : 1;
      boolean member = chance(Math.pow(p, get("membership-power", 1)) * (1 - get("field", 0)));
      double colour = member ? seen.colour() : random.nextDouble(BLUEST, REDDEST);
      csv.append(seen.v()).append(',').append(seen.v() - colour);
      csv.append(error > 0 ? "," + error + "," + error : "");
      csv.append(probabilities ? "," + p : "").append('\n');
    }
    return csv.toString();
  }

  /** A place in the diagram. */
  private record Observed(double v, double colour) {
    Observed plus(double dimming, double reddening) {
      return new Observed(v + dimming, colour + reddening);
    }
  }

  private Observed member(double faint, double error) {
    while (true) {
      Point primary = at(mass());
      Observed star =
          system(primary).plus(MODULUS + EXTINCTION_RATIO * EXCESS + get("zero-point", 0), EXCESS);
      if (star.v() > faint + 2 || !chance(abundance(primary) * completeness(star.v() - faint))) {
        continue;
      }
      double sigma = errorInEachBand(error, star.v() - faint);
      double errorInV = gaussian(sigma);
      double dust = gaussian(get("differential-reddening", 0));
      Observed seen =
          scattered(corrected(star, primary), primary)
              .plus(EXTINCTION_RATIO * dust, dust)
              .plus(errorInV, errorInV - gaussian(sigma));
      if (seen.v() < faint && seen.colour() > BLUEST && seen.colour() < REDDEST) {
        return seen;
      }
    }
  }

  /** From dN/dM ∝ M^−α, by inverting its integral. */
  private double mass() {
    double power = 1 - get("imf-slope", SALPETER_SLOPE);
    double lightest = Math.pow(isochrone.get(0).mass(), power);
    double heaviest = Math.pow(isochrone.get(isochrone.size() - 1).mass(), power);
    return Math.pow(lightest + random.nextDouble() * (heaviest - lightest), 1 / power);
  }

  private Point at(double mass) {
    Point lightest = isochrone.get(0);
    if (mass <= lightest.mass()) {
      double fading = -2.5 * Math.log10(Math.pow(mass / lightest.mass(), 3));
      return new Point(mass, lightest.v() + fading, lightest.i() + fading, lightest.stage());
    }
    int next = 1;
    while (isochrone.get(next).mass() < mass) {
      next++;
    }
    Point from = isochrone.get(next - 1);
    Point to = isochrone.get(next);
    double share = (mass - from.mass()) / (to.mass() - from.mass());
    return new Point(
        mass,
        from.v() + share * (to.v() - from.v()),
        from.i() + share * (to.i() - from.i()),
        to.stage());
  }

  /** The primary, with any companion. Every mass ratio is as likely. */
  private Observed system(Point primary) {
    if (!chance(get("binaries", 0))) {
      return new Observed(primary.v(), primary.v() - primary.i());
    }
    Point companion = at(random.nextDouble() * primary.mass());
    double v = together(primary.v(), companion.v());
    return new Observed(v, v - together(primary.i(), companion.i()));
  }

  private static double together(double magnitude, double other) {
    return -2.5 * Math.log10(Math.pow(10, -0.4 * magnitude) + Math.pow(10, -0.4 * other));
  }

  /** Relative to the most abundant stage, so that it can serve as a probability. */
  private double abundance(Point star) {
    double weight = get("helium-weight", 1);
    return (burnsHelium(star) ? weight : 1) / Math.max(1, weight);
  }

  private double completeness(double pastLimit) {
    double atLimit = get("completeness", 1);
    return atLimit / (atLimit + (1 - atLimit) * Math.exp(pastLimit / get("completeness-width", 1)));
  }

  private double errorInEachBand(double quoted, double pastLimit) {
    double unquoted = get("faint-error", 0) * Math.exp(pastLimit / get("error-growth", 1));
    double sigma = Math.hypot(Math.hypot(quoted, get("scatter", 0)), unquoted);
    return chance(get("wide-errors", 0)) ? 3 * sigma : sigma;
  }

  /**
   * For an old cluster. The shifts of subgiants are left out, and giants all take that of their
   * base, since the manual does not say exactly where the knots between lie.
   */
  private Observed corrected(Observed star, Point primary) {
    if (primary.stage().equals("giant")) {
      return star.plus(get("giant-dimming", 0), get("correction-giant-base", 0));
    }
    double upper = get("correction-upper-sequence", 0);
    double[] depths = {0, 0.6, 1.2, 3, 7};
    double[] shifts = {
      0,
      upper / 2 + get("correction-bend", 0),
      upper,
      get("correction-lower-sequence", 0),
      get("correction-faint-dwarfs", 0)
    };
    double depth = primary.mass() < turnOff.mass() ? Math.max(0, primary.v() - turnOff.v()) : 0;
    return star.plus(
        0, new LinearInterpolator().interpolate(depths, shifts).value(Math.min(7, depth)));
  }

  /** For a horizontal branch, or a cluster under 4 Gyr whose stars have ceased to contract. */
  private Observed scattered(Observed star, Point primary) {
    if (burnsHelium(primary)) {
      return star.plus(gaussian(0.15), gaussian(0.3));
    }
    double scale = get("isochrone-scatter", 0);
    double cool = 0.2 * Math.max(0, 1.1 - primary.mass());
    return star.plus(gaussian(scale * 0.05), gaussian(scale * Math.hypot(0.018, cool)));
  }

  private static boolean burnsHelium(Point star) {
    return star.stage().equals("helium-burning");
  }

  private double get(String parameter, double neutral) {
    return truth.getOrDefault(parameter, neutral);
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  private double gaussian(double sigma) {
    return sigma * random.nextGaussian();
  }
}
