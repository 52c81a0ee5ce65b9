package org.coeval.likelihood;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.coeval.input.InputException;
import org.coeval.isochrone.IsochroneSet;
import org.coeval.photometry.Interval;
import org.coeval.photometry.Reddening;
import org.coeval.photometry.Star;
import org.coeval.population.Parameter;
import org.coeval.population.Population;
import org.coeval.population.Sequence;

/** Works out a fit's {@link SearchSpace} from the grid, the stars and the user's constraints. */
final class Bounds {
  /** Nearly all stars lie between these quantiles, and wild ones do not. */
  private static final double LOW_PERCENTILE = 2;

  private static final double HIGH_PERCENTILE = 98;

  private final Population population;
  private final Constraints constraints;
  private final SortedMap<Parameter, Interval> bounds = new TreeMap<>();

  private Bounds(Population population, Constraints constraints) {
    this.population = population;
    this.constraints = constraints;
  }

  static SearchSpace of(
      Population population,
      Model model,
      Constraints constraints,
      List<Star> stars,
      boolean hasErrors) {
    Bounds builder = new Bounds(population, constraints);
    builder.addGrid();
    builder.addPlace(stars);
    builder.addNuisance(model, hasErrors);
    SearchSpace space = new SearchSpace(population, builder.bounds);
    for (Parameter parameter : constraints.priors().keySet()) {
      if (!space.varies(parameter)) {
        throw new InputException(
            "%s is fixed, by an option or by the grid, so its prior would do nothing. Leave it"
                + " out.",
            parameter);
      }
    }
    return space;
  }

  private void addGrid() {
    IsochroneSet isochrones = population.isochrones();
    Interval feh = isochrones.metallicities();
    bounds.put(Parameter.AGE, within(Parameter.AGE, isochrones.ages()).orElse(isochrones.ages()));
    Interval logZ = new Interval(isochrones.logZ(feh.low()), isochrones.logZ(feh.high()));
    bounds.put(
        Parameter.FEH,
        both(Parameter.FEH, feh, Parameter.LOGZ, logZ, z -> feh.clamp(isochrones.feh(z)))
            .orElse(feh));
  }

  /** Offsets and excesses that let some isochrone of the grid pass through the stars. */
  private void addPlace(List<Star> stars) {
    DoubleSummaryStatistics absolute = new DoubleSummaryStatistics();
    DoubleSummaryStatistics intrinsic = new DoubleSummaryStatistics();
    Interval ages = population.isochrones().ages();
    Interval metallicities = population.isochrones().metallicities();
    for (double age : List.of(ages.low(), ages.high())) {
      for (double feh : List.of(metallicities.low(), metallicities.high())) {
        Sequence sequence = population.sequence(population.plain(age, feh, 0, 0));
        for (int point = 0; point < sequence.size(); point++) {
          absolute.accept(sequence.single(point).magnitude());
          intrinsic.accept(sequence.single(point).colour());
        }
      }
    }
    double[] magnitudes = stars.stream().mapToDouble(Star::magnitude).toArray();
    double[] colours = stars.stream().mapToDouble(Star::colour).toArray();
    Reddening reddening = population.reddening();
    Interval dust = new Interval(-reddening.maxExcess() / 10, reddening.maxExcess());
    Interval ebv = new Interval(reddening.ebv(dust.low()), reddening.ebv(dust.high()));
    double reddest = StatUtils.percentile(colours, 75) - intrinsic.getMin();
    Interval excess =
        both(Parameter.EXCESS, dust, Parameter.EBV, ebv, reddening::excess)
            .orElse(new Interval(0, dust.clamp(Math.max(0.2, reddest))));
    bounds.put(Parameter.EXCESS, excess);

    Optional<Interval> modulus =
        both(
            Parameter.MODULUS,
            Parameter.MODULUS.domain(),
            Parameter.DISTANCE,
            Parameter.DISTANCE.domain(),
            parsecs -> 5 * FastMath.log10(parsecs) - 5);
    Optional<Interval> offset = within(Parameter.OFFSET, Parameter.OFFSET.domain());
    if (modulus.isPresent() && offset.isPresent()) {
      throw new InputException(
          "offset and modulus (or distance) cannot both be fixed or bounded. Bound one of them and"
              + " the reddening, or give the other as a --prior.");
    }
    double nearest = StatUtils.percentile(magnitudes, LOW_PERCENTILE) - absolute.getMax();
    double furthest = StatUtils.percentile(magnitudes, HIGH_PERCENTILE) - absolute.getMin();
    bounds.put(
        modulus.isPresent() ? Parameter.MODULUS : Parameter.OFFSET,
        modulus.or(() -> offset).orElse(new Interval(nearest, furthest)));
  }

  private void addNuisance(Model model, boolean hasErrors) {
    for (Parameter parameter : Parameter.values()) {
      if (parameter.describesCluster()) {
        continue;
      }
      boolean asked = constraints.touch(parameter);
      if (asked && !model.has(parameter)) {
        throw new InputException(
            "the %s model has no parameter %s. Use --model %s.",
            model, parameter, Model.RIGID.has(parameter) ? Model.RIGID : Model.FLEXIBLE);
      }
      boolean needed =
          switch (parameter) {
            case FAINT_ERROR, ERROR_GROWTH -> !hasErrors;
            case COMPLETENESS, COMPLETENESS_WIDTH -> population.completeness().isEmpty();
            default -> true;
          };
      if (asked && !needed) {
        throw new InputException(
            "%s is not fitted here, since the %s given. Leave it out.",
            parameter, hasErrors && Model.PAPER.has(parameter) ? "errors are" : "completeness is");
      }
      if (needed && model.has(parameter)) {
        bounds.put(parameter, within(parameter, parameter.domain()).orElse(usual(parameter)));
      }
    }
  }

  private static Interval usual(Parameter parameter) {
    return switch (parameter) {
      case FIELD -> new Interval(0, 0.99);
      case WIDE_ERRORS -> new Interval(0, 0.5);
      case SCATTER, DIFFERENTIAL_REDDENING -> new Interval(0, 0.3);
      case FAINT_ERROR -> new Interval(0, 0.5);
      case ERROR_GROWTH -> new Interval(0.7, 5);
      case IMF_SLOPE -> new Interval(-4, 6);
      case COMPLETENESS -> new Interval(0.001, 1);
      case COMPLETENESS_WIDTH -> new Interval(0.1, 1);
      default -> parameter.domain();
    };
  }

  /** What the user's ranges leave of a quantity that has two scales, on the first of them. */
  private Optional<Interval> both(
      Parameter first,
      Interval firstLimits,
      Parameter second,
      Interval secondLimits,
      DoubleUnaryOperator toFirst) {
    Optional<Interval> direct = within(first, firstLimits);
    Optional<Interval> converted =
        within(second, secondLimits)
            .map(
                r -> new Interval(toFirst.applyAsDouble(r.low()), toFirst.applyAsDouble(r.high())));
    if (direct.isEmpty() || converted.isEmpty()) {
      return direct.or(() -> converted);
    }
    return Optional.of(
        overlap(direct.get(), converted.get())
            .orElseThrow(
                () ->
                    new InputException(
                        "%s and %s are one quantity, and what is given for them disagrees.",
                        first, second)));
  }

  /** The part of the user's range, if there is one, that lies inside the limits. */
  private Optional<Interval> within(Parameter parameter, Interval limits) {
    Prior prior = constraints.priors().get(parameter);
    if (prior != null && Math.abs(prior.pull(limits.clamp(prior.mean()))) > 3) {
      throw outside(parameter, "the prior " + prior.mean() + "+-" + prior.sigma(), limits);
    }
    Interval range = constraints.ranges().get(parameter);
    if (range == null) {
      return Optional.empty();
    }
    String given = range.low() + (range.width() > 0 ? ":" + range.high() : "");
    return Optional.of(overlap(range, limits).orElseThrow(() -> outside(parameter, given, limits)));
  }

  private static InputException outside(Parameter parameter, String given, Interval limits) {
    boolean onGrid = List.of(Parameter.AGE, Parameter.FEH, Parameter.LOGZ).contains(parameter);
    return new InputException(
        "%s: %s is outside %s, %.4g to %.4g%s.",
        parameter,
        given,
        onGrid ? "the isochrone grid" : "its possible values",
        limits.low(),
        limits.high(),
        (" " + parameter.unit()).stripTrailing());
  }

  private static Optional<Interval> overlap(Interval one, Interval other) {
    double low = Math.max(one.low(), other.low());
    double high = Math.min(one.high(), other.high());
    return low <= high ? Optional.of(new Interval(low, high)) : Optional.empty();
  }
}
