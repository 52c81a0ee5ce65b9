package org.coeval.problem;

import static org.coeval.model.ClusterParameters.AGE;
import static org.coeval.model.ClusterParameters.CLUSTER_MASS;
import static org.coeval.model.ClusterParameters.EXCESS;
import static org.coeval.model.ClusterParameters.FEH;
import static org.coeval.model.ClusterParameters.LOGAGE;
import static org.coeval.model.ClusterParameters.LOGZ;
import static org.coeval.model.ClusterParameters.MODULUS;
import static org.coeval.model.ClusterParameters.OFFSET;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.coeval.input.InputException;
import org.coeval.isochrone.IsochroneSet;
import org.coeval.model.Assumptions;
import org.coeval.model.Conversion;
import org.coeval.model.Population;
import org.coeval.model.Sequence;
import org.coeval.model.Term;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Constraints;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Prior;
import org.coeval.photometry.Reddening;
import org.coeval.photometry.Star;

/** Works out a fit's {@link SearchSpace} from the grid, the stars and the user's constraints. */
final class Bounds {
  /** Nearly all stars lie between these quantiles, and wild ones do not. */
  private static final double LOW_PERCENTILE = 2;

  private static final double HIGH_PERCENTILE = 98;

  /** Dust must be able to take the bluest star of any isochrone to the stars' upper quartile. */
  private static final double RED_PERCENTILE = 75;

  /** The excess that is always searched, in mag, however blue the stars are. */
  private static final double LEAST_EXCESS = 0.2;

  /** A prior further than this outside the possible values is a mistake, in its own sigmas. */
  private static final double LARGEST_PULL = 3;

  /** The search stays this many standard deviations from the parallax, and so wastes no agents. */
  private static final double PARALLAX_REACH = 15;

  private final Assumptions assumptions;
  private final Population population;
  private final Constraints constraints;
  private final Map<Parameter, Interval> bounds = new HashMap<>();

  private Bounds(Assumptions assumptions) {
    this.assumptions = assumptions;
    population = assumptions.population();
    constraints = assumptions.constraints();
  }

  static SearchSpace of(
      Assumptions assumptions, List<Star> stars, Optional<ClusterParallax> parallax) {
    Bounds builder = new Bounds(assumptions);
    builder.addGrid();
    builder.addPlace(stars, parallax);
    builder.refuseMass();
    assumptions.model().terms().forEach(term -> builder.addTerm(term, stars));
    SearchSpace space =
        new SearchSpace(assumptions.population(), assumptions.model(), builder.bounds);
    for (Parameter parameter : assumptions.constraints().priors().keySet()) {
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
    bounds.put(AGE, onAnyScale(AGE, isochrones.ages()).orElse(isochrones.ages()));
    bounds.put(FEH, onAnyScale(FEH, isochrones.metallicities()).orElse(isochrones.metallicities()));
  }

  /** Offsets and excesses that let some isochrone of the grid pass through the stars. */
  private void addPlace(List<Star> stars, Optional<ClusterParallax> parallax) {
    DoubleSummaryStatistics absolute = new DoubleSummaryStatistics();
    DoubleSummaryStatistics intrinsic = new DoubleSummaryStatistics();
    Interval ages = population.isochrones().ages();
    Interval metallicities = population.isochrones().metallicities();
    for (double age : List.of(ages.low(), ages.high())) {
      for (double feh : List.of(metallicities.low(), metallicities.high())) {
        Sequence sequence = assumptions.sequence(population.plain(age, feh, 0, 0));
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

    double reddest = StatUtils.percentile(colours, RED_PERCENTILE) - intrinsic.getMin();
    Interval excess =
        onAnyScale(EXCESS, dust)
            .orElse(new Interval(0, dust.clamp(Math.max(LEAST_EXCESS, reddest))));
    bounds.put(EXCESS, excess);

    Optional<Interval> modulus = onAnyScale(MODULUS, MODULUS.domain());
    Optional<Interval> offset = within(OFFSET, OFFSET.domain());
    if (modulus.isPresent() && offset.isPresent()) {
      throw new InputException(
          "offset and modulus (or distance) cannot both be fixed or bounded. Bound one of them and"
              + " the reddening, or give the other as a --prior.");
    }
    double nearest = StatUtils.percentile(magnitudes, LOW_PERCENTILE) - absolute.getMax();
    double furthest = StatUtils.percentile(magnitudes, HIGH_PERCENTILE) - absolute.getMin();
    if (parallax.isPresent() && modulus.isEmpty() && offset.isEmpty()) {
      Interval photometric = new Interval(nearest - reddening.dimming(excess.high()), furthest);
      modulus = overlap(parallax.get().moduli(PARALLAX_REACH), photometric);
    }
    bounds.put(
        modulus.isPresent() ? MODULUS : OFFSET,
        modulus.or(() -> offset).orElse(new Interval(nearest, furthest)));
  }

  private void refuseMass() {
    if (constraints.touch(CLUSTER_MASS)) {
      throw new InputException(
          "cluster-mass is counted after the fit, so it takes no prior or bound. Leave it out.");
    }
  }

  private void addTerm(Term term, List<Star> stars) {
    Optional<String> replacement = term.needless(assumptions, stars);
    for (Parameter parameter : term.parameters()) {
      if (parameter.is(Parameter.Role.PRIMARY)) {
        continue;
      }
      if (replacement.isEmpty()) {
        bounds.put(parameter, within(parameter, parameter.domain()).orElse(term.range(parameter)));
      } else if (constraints.touch(parameter)) {
        throw new InputException(
            "%s is not fitted here, since %s. Leave it out.", parameter, replacement.get());
      }
    }
  }

  /** What the user's ranges leave of a quantity, on whichever of its scales they are given. */
  private Optional<Interval> onAnyScale(Parameter base, Interval limits) {
    Optional<Interval> left = within(base, limits);
    for (Conversion conversion : population.conversions()) {
      if (conversion.base() != base) {
        continue;
      }
      Optional<Interval> converted =
          within(conversion.parameter(), limits.map(conversion.fromBase()))
              .map(range -> range.map(conversion.toBase()).map(limits::clamp));
      if (left.isPresent() && converted.isPresent()) {
        converted = overlap(left.get(), converted.get());
        if (converted.isEmpty()) {
          throw new InputException(
              "%s and %s are one quantity, and what is given for them disagrees.",
              base, conversion.parameter());
        }
      }
      left = converted.isPresent() ? converted : left;
    }
    return left;
  }

  /** The part of the user's range, if there is one, that lies inside the limits. */
  private Optional<Interval> within(Parameter parameter, Interval limits) {
    Prior prior = constraints.priors().get(parameter);
    if (prior != null && Math.abs(prior.pull(limits.clamp(prior.mean()))) > LARGEST_PULL) {
      throw outside(parameter, "the prior " + prior.mean() + "+-" + prior.sigma(), limits);
    }
    Interval range = constraints.ranges().get(parameter);
    if (range == null) {
      return Optional.empty();
    }
    String given = range.low() + (range.width() > 0 ? ":" + range.high() : "");
    Interval snapped = range.map(end -> limits.snap(end, parameter == AGE ? 0 : 1));
    return Optional.of(
        overlap(snapped, limits).orElseThrow(() -> outside(parameter, given, limits)));
  }

  private static InputException outside(Parameter parameter, String given, Interval limits) {
    boolean onGrid = List.of(AGE, LOGAGE, FEH, LOGZ).contains(parameter);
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
