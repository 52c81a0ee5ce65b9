package org.coeval.problem;

import static org.coeval.model.ClusterParameters.DISTANCE;
import static org.coeval.model.ClusterParameters.FEH;
import static org.coeval.model.ClusterParameters.MODULUS;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coeval.catalogue.Catalogue;
import org.coeval.input.InputException;
import org.coeval.input.Warning;
import org.coeval.model.Assumptions;
import org.coeval.model.Population;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Constraints;
import org.coeval.parameter.Parameters;
import org.coeval.photometry.Star;
import org.coeval.photometry.Window;

/** Turns catalogues into problems: picks the window, and counts the stars that it leaves out. */
public record Selector(Population population, ProblemOptions options, List<Star> controlField) {
  /** Fewer would teach a field that is mostly noise. */
  private static final int LEAST_REJECTED = 30;

  public Selection select(Catalogue catalogue, List<Warning> known, Optional<Parameters> truth) {
    AstrometryUse astrometry =
        options.memberFinder().find(catalogue, options.members(), options.model());
    SortedMap<String, Long> dropped = new TreeMap<>(catalogue.dropped());
    dropped.putAll(astrometry.dropped());
    ParallaxUse parallaxes = parallaxes(astrometry.stars(), catalogue);
    List<Star> measured = parallaxes.stars();
    if (measured.size() < options.leastStars()) {
      throw new InputException(
          "only %d of %d rows have a usable measurement of %s%s, and a fit needs %d"
              + " (the setting limits.least-stars).",
          measured.size(),
          catalogue.rowsRead(),
          catalogue.diagram(),
          dropped.isEmpty()
              ? ""
              : dropped.entrySet().stream()
                  .map(one -> one.getKey() + ": " + one.getValue())
                  .collect(Collectors.joining("; ", " (", ")")),
          options.leastStars());
    }
    Window window = window(measured);
    List<Star> stars = new ArrayList<>();
    List<Star> outside = new ArrayList<>();
    for (Star star : measured) {
      if (!window.contains(star)) {
        dropped.merge("outside the window", 1L, Long::sum);
        outside.add(star);
      } else {
        stars.add(star);
      }
    }
    checkEnough(measured, stars, window);
    List<Warning> warnings = new ArrayList<>(known);
    warnings.addAll(astrometry.warnings());
    warnings.addAll(parallaxes.warnings());
    ControlOverlap.warning(astrometry.stars(), controlField).ifPresent(warnings::add);
    if (!catalogue.hasErrors()) {
      warnings.add(
          Warning.of(
              "errors-estimated",
              "The catalogue has no errors, so they are fitted from the scatter of the stars. If it"
                  + " does have some, name them with --column e_%s=NAME.",
              catalogue.diagram().magnitude()));
    }
    Assumptions assumptions =
        new Assumptions(
            population,
            options.model(),
            window,
            options.constraints(),
            controlField.isEmpty()
                ? usable(astrometry.field(), Field.box(window, stars))
                : controlField,
            catalogue.hasErrors());
    Optional<DiscPlace> place = DiscPlace.of(stars, parallaxes.parallax(), options.constraints());
    Problem problem =
        Problem.of(
            assumptions,
            List.copyOf(stars),
            parallaxes.parallax(),
            UnlikelyMembers.among(astrometry.unlikely(), window),
            assumed ->
                assumed.compute(
                    FEH, (feh, usual) -> options.metallicityPrior().of(stars, place).orElse(null)));
    options.metallicityPrior().note(problem, place).ifPresent(warnings::add);
    return new Selection(
        problem, List.copyOf(outside), dropped, List.copyOf(warnings), truth, astrometry.members());
  }

  /** The user's own distance replaces theirs. */
  private ParallaxUse parallaxes(List<Star> measured, Catalogue catalogue) {
    Constraints known = options.constraints();
    Optional<Warning> doubt = options.parallaxes().doubt(measured, population, known);
    if (doubt.isPresent()) {
      return new ParallaxUse(measured, Optional.empty(), List.of(doubt.get()));
    }
    boolean replaced =
        Stream.of(MODULUS, DISTANCE)
            .anyMatch(
                p ->
                    known.priors().containsKey(p)
                        || known.ranges().getOrDefault(p, Interval.ALL).width() == 0);
    return options.model().usesAstrometry() && !replaced
        ? options.parallaxes().use(measured, catalogue, options.parallaxZeroPoint())
        : ParallaxUse.none(measured);
  }

  /** The rejected stars, if enough of them lie where the cluster's do. */
  private List<Star> usable(List<Star> rejected, Window box) {
    return options.model().hasField()
            && rejected.stream().filter(box::contains).count() >= LEAST_REJECTED
        ? rejected
        : List.of();
  }

  /** An open faint end closes at the faintest star, since the counts must stop somewhere. */
  private Window window(List<Star> measured) {
    Interval magnitudes =
        options.magnitudes().orElseGet(() -> options.window().magnitudes(measured));
    double faintest = measured.stream().mapToDouble(Star::magnitude).max().orElseThrow();
    if (magnitudes.contains(faintest) && magnitudes.high() > faintest + 0.5) {
      magnitudes = new Interval(magnitudes.low(), faintest);
    }
    return new Window(magnitudes, options.colours());
  }

  private void checkEnough(List<Star> measured, List<Star> inside, Window window) {
    if (inside.size() < options.leastStars()) {
      DoubleSummaryStatistics down =
          measured.stream().mapToDouble(Star::magnitude).summaryStatistics();
      DoubleSummaryStatistics across =
          measured.stream().mapToDouble(Star::colour).summaryStatistics();
      throw new InputException(
          "the window %s, and a fit needs %d (the setting limits.least-stars). The stars lie at"
              + " --magnitudes %.2f:%.2f and --colours %.2f:%.2f.",
          inside.isEmpty() ? "is empty" : "holds only " + inside.size() + " stars",
          options.leastStars(),
          down.getMin(),
          down.getMax(),
          across.getMin(),
          across.getMax());
    }
    if (inside.stream().allMatch(star -> star.magnitude() == inside.get(0).magnitude())) {
      throw new InputException(
          "every star in the window has magnitude %s. Check the columns with coeval inspect.",
          inside.get(0).magnitude());
    }
    if (inside.stream().allMatch(star -> star.membership() == 0)) {
      throw new InputException(
          "every star in the window has a membership of 0. To ignore that column, give --column"
              + " membership=none.");
    }
    Window box = Field.box(window, inside);
    long control = controlField.stream().filter(box::contains).count();
    if (!controlField.isEmpty() && control < options.leastStars()) {
      throw new InputException(
          "--field-catalogue has only %d stars where the cluster's lie, too few to learn from. Use"
              + " a larger field, or leave it out.",
          control);
    }
    if (!controlField.isEmpty() && !options.model().hasField()) {
      throw new InputException(
          "the paper model has no field stars. Use --model rigid with --field-catalogue.");
    }
  }
}
