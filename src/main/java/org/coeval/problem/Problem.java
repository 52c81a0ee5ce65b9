package org.coeval.problem;

import static org.coeval.model.ClusterParameters.DISTANCE;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.coeval.model.Assumptions;
import org.coeval.model.Fractions;
import org.coeval.parameter.Gradient;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.parameter.Prior;
import org.coeval.photometry.ErrorLaw;
import org.coeval.photometry.ObservedErrors;
import org.coeval.photometry.Star;
import org.coeval.photometry.Window;

/** The stars in the window, with all that is taken as known of them. Immutable. */
public final class Problem {
  private final Assumptions assumptions;
  private final List<Star> stars;
  private final SearchSpace space;
  private final Map<Parameter, Prior> priors;
  private final Optional<ClusterParallax> parallax;
  private final Window fieldBox;
  private final Field field;
  private final ErrorLaw errors;
  private final UnlikelyMembers unlikely;

  private Problem(
      Assumptions assumptions,
      List<Star> stars,
      SearchSpace space,
      Map<Parameter, Prior> priors,
      Optional<ClusterParallax> parallax,
      Window fieldBox,
      UnlikelyMembers unlikely) {
    this.unlikely = unlikely;
    this.parallax = parallax;
    this.assumptions = assumptions;
    this.stars = stars;
    this.space = space;
    this.priors = Collections.unmodifiableMap(priors);
    this.fieldBox = fieldBox;
    List<Star> control = assumptions.controlField().stream().filter(fieldBox::contains).toList();
    field =
        control.isEmpty() ? Field.flat(fieldBox, stars) : Field.learnt(fieldBox, stars, control);
    errors = new ObservedErrors(stars);
  }

  /** For stars that all lie in the window. Refuses constraints that cannot be met. */
  public static Problem of(Assumptions assumptions, List<Star> stars) {
    return of(assumptions, stars, Optional.empty());
  }

  /** The same for a cluster of known parallax. */
  public static Problem of(
      Assumptions assumptions, List<Star> stars, Optional<ClusterParallax> parallax) {
    return of(assumptions, stars, parallax, UnlikelyMembers.NONE, assumed -> {});
  }

  /** {@code change} may alter the priors that the model assumes. */
  static Problem of(
      Assumptions assumptions,
      List<Star> stars,
      Optional<ClusterParallax> parallax,
      UnlikelyMembers unlikely,
      Consumer<Map<Parameter, Prior>> change) {
    SearchSpace space = Bounds.of(assumptions, stars, parallax);
    Map<Parameter, Prior> assumed = new HashMap<>();
    space
        .free()
        .forEach(parameter -> parameter.prior().ifPresent(prior -> assumed.put(parameter, prior)));
    assumptions
        .model()
        .terms()
        .forEach(term -> assumed.putAll(term.priors(assumptions.population(), stars)));
    assumed.putAll(unlikely.priors(assumptions.model()));
    change.accept(assumed);
    assumed.keySet().retainAll(space.free());
    for (Parameter given : assumptions.constraints().priors().keySet()) {
      assumptions.population().conversionTo(given).ifPresent(scale -> assumed.remove(scale.base()));
    }
    assumed.putAll(assumptions.constraints().priors());
    Map<Parameter, Prior> priors = new LinkedHashMap<>();
    for (Parameter parameter : space.reported()) {
      Optional.ofNullable(assumed.get(parameter)).ifPresent(prior -> priors.put(parameter, prior));
    }
    return new Problem(
        assumptions,
        stars,
        space,
        priors,
        parallax,
        Field.box(assumptions.window(), stars),
        unlikely);
  }

  /** Other stars, under other priors, in the same bounds. */
  public Problem with(
      List<Star> otherStars,
      Map<Parameter, Prior> otherPriors,
      Optional<ClusterParallax> otherParallax) {
    return new Problem(
        assumptions, otherStars, space, otherPriors, otherParallax, fieldBox, unlikely);
  }

  /** The pull of each of {@link #priors}, and then that of the parallax. */
  public double[] pulls(Parameters values) {
    double[] pulls = new double[priors.size() + (parallax.isPresent() ? 1 : 0)];
    int index = 0;
    for (Map.Entry<Parameter, Prior> prior : priors.entrySet()) {
      pulls[index++] = prior.getValue().pull(values.get(prior.getKey()));
    }
    if (parallax.isPresent()) {
      pulls[index] = parallax.get().pull(values.get(DISTANCE));
    }
    return pulls;
  }

  /** Adds the slopes of the priors and of the parallax, each along the parameter that it is on. */
  public void differentiatePriors(Parameters values, Gradient gradient) {
    priors.forEach(
        (parameter, prior) ->
            gradient.addByValue(
                parameter, values.get(parameter), prior.slope(values.get(parameter))));
    double distance = values.get(DISTANCE);
    parallax.ifPresent(
        one ->
            gradient.add(
                DISTANCE, one.pull(distance) * 1000 / (distance * distance * one.sigma())));
  }

  /** How many of the stars these parameters take for members. */
  public double members(Parameters values) {
    Fractions fractions = assumptions.model().fractions(values);
    return (1 - fractions.field())
        * stars.stream().mapToDouble(star -> fractions.membership(star.membership())).sum();
  }

  /** Those in the window that are not among its stars. */
  public UnlikelyMembers unlikely() {
    return unlikely;
  }

  public Optional<ClusterParallax> parallax() {
    return parallax;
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

  /** The user's priors, and those that the model assumes, in the model's order. */
  public Map<Parameter, Prior> priors() {
    return priors;
  }

  public Field field() {
    return field;
  }

  /** The errors that the stars quote, by magnitude. */
  public ErrorLaw errors() {
    return errors;
  }
}
