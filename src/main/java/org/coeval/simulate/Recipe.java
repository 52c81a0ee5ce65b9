package org.coeval.simulate;

import static org.coeval.model.ClusterParameters.DISTANCE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.coeval.model.Model;
import org.coeval.model.Population;
import org.coeval.model.term.FieldStars;
import org.coeval.numeric.Interval;
import org.coeval.numeric.Randomness;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.parameter.Prior;
import org.coeval.photometry.ErrorLaw;
import org.coeval.photometry.Star;
import org.coeval.photometry.Window;
import org.coeval.problem.Field;

/**
 * How to make a synthetic catalogue.
 *
 * @param model whose terms give the truth its effect
 * @param truth its {@link FieldStars#FRACTION} is ignored in favour of {@code fieldStars}
 * @param fieldShape where the field stars lie, given their box and the members
 * @param wrongIsochrone whether each catalogue draws its own error of the isochrones
 * @param separation how many standard deviations apart members and field stars lie in a made-up
 *     proper motion, which gives each star a membership probability; 0 gives none
 * @param parallaxes empty if the stars are to have none
 */
public record Recipe(
    Model model,
    Population population,
    Parameters truth,
    Window window,
    ErrorLaw errors,
    int members,
    int fieldStars,
    BiFunction<Window, List<Star>, Field> fieldShape,
    boolean wrongIsochrone,
    double separation,
    Optional<SimulatedParallaxes> parallaxes) {

  /** Without a colour window, field stars reach this far to each side of the members, in mag. */
  private static final double FIELD_MARGIN = 0.3;

  /** The members, and then the field stars. */
  public SimulatedCatalogue draw(long seed) {
    UniformRandomProvider random = Randomness.stream(seed);
    double fieldShare = separation > 0 ? 0 : (double) fieldStars / (members + fieldStars);
    Parameters drawn = truth.with(FieldStars.FRACTION, fieldShare);
    if (wrongIsochrone) {
      Map<Parameter, Prior> priors = new LinkedHashMap<>();
      model
          .parameters()
          .forEach(parameter -> parameter.prior().ifPresent(prior -> priors.put(parameter, prior)));
      drawn = MonteCarlo.withModelErrors(drawn, priors, Parameter::range, random);
    }
    Simulator simulator = new Simulator(model.cluster(population, window, drawn), errors, random);
    List<SimulatedStar> stars = new ArrayList<>();
    while (stars.size() < members) {
      stars.add(simulator.member(membership(true, random)));
    }
    List<Star> cluster = stars.stream().map(SimulatedStar::star).toList();
    Field field = fieldShape.apply(fieldBox(cluster), cluster);
    while (stars.size() < members + fieldStars) {
      stars.add(simulator.fieldStar(field, membership(false, random)));
    }
    return new SimulatedCatalogue(
        List.copyOf(
            parallaxes.isPresent()
                ? parallaxes.get().add(stars, drawn.get(DISTANCE), random)
                : stars),
        drawn);
  }

  private Window fieldBox(List<Star> cluster) {
    Window box = Field.box(window, cluster);
    Interval colours = window.colours();
    return new Window(
        box.magnitudes(),
        Double.isFinite(colours.width())
            ? colours
            : new Interval(
                colours.clamp(box.colours().low() - FIELD_MARGIN),
                colours.clamp(box.colours().high() + FIELD_MARGIN)));
  }

  /** By Bayes' theorem, so that the probabilities mean what they say. */
  private double membership(boolean member, UniformRandomProvider random) {
    if (separation == 0) {
      return 1;
    }
    double motion = Randomness.normal(random) + (member ? separation : -separation) / 2;
    return members / (members + fieldStars * FastMath.exp(-separation * motion));
  }
}
