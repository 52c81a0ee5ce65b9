package org.coeval.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coeval.parameter.Parameter;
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
  private final Window fieldBox;
  private final Field field;
  private final ErrorLaw errors;

  private Problem(
      Assumptions assumptions,
      List<Star> stars,
      SearchSpace space,
      Map<Parameter, Prior> priors,
      Window fieldBox) {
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
    SearchSpace space = Bounds.of(assumptions, stars);
    Map<Parameter, Prior> priors = new LinkedHashMap<>();
    for (Parameter parameter : space.reported()) {
      Optional.ofNullable(assumptions.constraints().priors().get(parameter))
          .or(() -> parameter.prior().filter(declared -> space.varies(parameter)))
          .ifPresent(prior -> priors.put(parameter, prior));
    }
    return new Problem(assumptions, stars, space, priors, Field.box(assumptions.window(), stars));
  }

  /** Other stars, under other priors, in the same bounds. */
  Problem with(List<Star> otherStars, Map<Parameter, Prior> otherPriors) {
    return new Problem(assumptions, otherStars, space, otherPriors, fieldBox);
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

  /** The user's priors, and those that the other free parameters declare, in the model's order. */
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
