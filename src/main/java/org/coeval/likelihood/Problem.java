package org.coeval.likelihood;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.coeval.photometry.ErrorLaw;
import org.coeval.photometry.ObservedErrors;
import org.coeval.photometry.Point;
import org.coeval.photometry.Ridge;
import org.coeval.photometry.Star;
import org.coeval.photometry.Window;
import org.coeval.population.Field;
import org.coeval.population.IsochroneCorrection;
import org.coeval.population.Parameter;
import org.coeval.population.Parameters;
import org.coeval.population.Randomness;
import org.coeval.population.SimulatedStar;
import org.coeval.population.Simulator;

/** The stars in the window, with all that is needed to score parameters against them. Immutable. */
public final class Problem {
  /** The most stars that a rough posterior uses: fewer while the blur hides the detail anyway. */
  private static final int FEW_STARS = 1200;

  private static final int MORE_STARS = 4000;
  private static final double WIDE_BLUR = 0.02;

  private final Assumptions assumptions;
  private final List<Star> stars;
  private final SearchSpace space;
  private final SortedMap<Parameter, Prior> priors;
  private final Window fieldBox;
  private final Field field;
  private final ErrorLaw errors;
  private final Sample all;
  private final Sample few;
  private final Sample more;

  /** A catalogue drawn from a fit, and the parameters it was drawn from. */
  public record Simulated(Problem problem, Parameters truth) {}

  private Problem(
      Assumptions assumptions,
      List<Star> stars,
      SearchSpace space,
      SortedMap<Parameter, Prior> priors,
      Window fieldBox) {
    this.assumptions = assumptions;
    this.stars = stars;
    this.space = space;
    this.priors = priors;
    this.fieldBox = fieldBox;
    List<Star> control = assumptions.controlField().stream().filter(fieldBox::contains).toList();
    field =
        control.isEmpty() ? Field.flat(fieldBox, stars) : Field.learnt(fieldBox, stars, control);
    errors = new ObservedErrors(stars);
    all = new Sample(stars, field);
    few = thinnedTo(FEW_STARS);
    more = thinnedTo(MORE_STARS);
  }

  /** For stars that all lie in the window. Refuses constraints that cannot be met. */
  public static Problem of(Assumptions assumptions, List<Star> stars) {
    Constraints constraints = assumptions.constraints();
    SearchSpace space =
        Bounds.of(
            assumptions.population(),
            assumptions.model(),
            constraints,
            stars,
            assumptions.hasErrors());
    SortedMap<Parameter, Prior> priors = new TreeMap<>(constraints.priors());
    for (Parameter parameter : space.free()) {
      if (parameter.correctsIsochrone()) {
        priors.putIfAbsent(parameter, new Prior(0, IsochroneCorrection.priorSigma(parameter)));
      }
    }
    return new Problem(assumptions, stars, space, priors, Field.box(assumptions.window(), stars));
  }

  /**
   * A catalogue like this one in size, errors, window and field, drawn from {@code fit}. It has its
   * own error of the isochrones, and its own centre for each of the user's priors, as another
   * measurement would: without these the scatter of realisations would leave both out.
   */
  public Simulated realise(Parameters fit, long seed) {
    UniformRandomProvider random = Randomness.stream(seed);
    Parameters truth = fit;
    SortedMap<Parameter, Prior> redrawn = new TreeMap<>(priors);
    for (Map.Entry<Parameter, Prior> entry : priors.entrySet()) {
      Parameter parameter = entry.getKey();
      Prior prior = entry.getValue();
      double shift = prior.sigma() * Randomness.normal(random);
      if (parameter.correctsIsochrone()) {
        truth = truth.with(parameter, space.bounds(parameter).clamp(prior.mean() + shift));
      } else {
        redrawn.put(parameter, new Prior(fit.get(parameter) + shift, prior.sigma()));
      }
    }
    List<Star> drawn = draw(truth, random).stream().map(SimulatedStar::star).toList();
    return new Simulated(new Problem(assumptions, drawn, space, redrawn, fieldBox), truth);
  }

  /** One star for each of this catalogue's, with its prior membership. */
  public List<SimulatedStar> draw(Parameters truth, UniformRandomProvider random) {
    Simulator simulator =
        new Simulator(assumptions.population(), truth, assumptions.window(), errors, random);
    return stars.stream().map(star -> simulator.any(field, star.membership())).toList();
  }

  /** The whole model on all the stars. */
  public Posterior posterior() {
    return new Posterior(this, all, Detail.FULL);
  }

  /** The whole model on one star in {@code step}. */
  public Posterior thinnedBy(int step) {
    return new Posterior(this, thinnedTo(stars.size() / step), Detail.FULL);
  }

  /** For searching: single stars and the field, on fewer stars, with {@code blur} mag added. */
  public Posterior rough(double blur) {
    return new Posterior(this, blur >= WIDE_BLUR ? few : more, new Detail(blur, true, false));
  }

  /** Where the stars alone put the turn-off. */
  public Point ridgeTurnOff() {
    return new Ridge(more.stars).turnOff();
  }

  /** What a fit says of each star, in the order of {@link #stars}. */
  public List<StarVerdict> verdicts(Parameters fit) {
    return StarVerdict.all(this, all, fit);
  }

  public Assumptions assumptions() {
    return assumptions;
  }

  public List<Star> stars() {
    return stars;
  }

  public SearchSpace space() {
    return space;
  }

  /** The user's priors and those on the error of the isochrones. */
  public SortedMap<Parameter, Prior> priors() {
    return Collections.unmodifiableSortedMap(priors);
  }

  /** How many standard deviations each of {@link #priors} is from its mean. */
  public double[] pulls(Parameters parameters) {
    return priors.entrySet().stream()
        .mapToDouble(prior -> prior.getValue().pull(parameters.get(prior.getKey())))
        .toArray();
  }

  ErrorLaw errors() {
    return errors;
  }

  /** Evenly in rank of magnitude, which keeps the star counts along the sequence. */
  private Sample thinnedTo(int count) {
    if (stars.size() <= count) {
      return all;
    }
    List<Star> sorted = stars.stream().sorted(Comparator.comparingDouble(Star::magnitude)).toList();
    return new Sample(
        IntStream.range(0, count)
            .mapToObj(rank -> sorted.get((int) ((rank + 0.5) * sorted.size() / count)))
            .toList(),
        field);
  }
}
