package org.coeval.inference;

import static org.coeval.model.ClusterParameters.AGE;
import static org.coeval.model.ClusterParameters.EBV;
import static org.coeval.model.ClusterParameters.FEH;
import static org.coeval.model.ClusterParameters.MODULUS;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.coeval.Clusters;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.likelihood.Posteriors;
import org.coeval.model.Assumptions;
import org.coeval.model.ClusterParameters;
import org.coeval.model.Population;
import org.coeval.model.term.AgeScale;
import org.coeval.model.term.Binaries;
import org.coeval.model.term.DifferentialReddening;
import org.coeval.model.term.ErrorFloor;
import org.coeval.model.term.FieldStars;
import org.coeval.model.term.IsochroneCorrection;
import org.coeval.model.term.WideErrors;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Constraints;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.Parameters;
import org.coeval.parameter.Prior;
import org.coeval.photometry.Diagram;
import org.coeval.photometry.ErrorLaw;
import org.coeval.photometry.Star;
import org.coeval.photometry.Window;
import org.coeval.plan.Home;
import org.coeval.problem.Field;
import org.coeval.problem.Problem;
import org.coeval.simulate.Recipe;

/**
 * How much isochrone families differ, which is what the flexible model's priors should be. Old
 * clusters of three metallicities, in V-I and B-V, are made with each grid and fitted with each
 * later one: with priors about the truth for the error in age, and with the truth fixed for the
 * corrections.
 *
 * <p>Arguments: GRID GRID [GRID...].
 */
public final class FamilyStudy {
  private static final Window WINDOW = new Window(new Interval(15, 25.3), Interval.ALL);

  private final Map<Parameter, DoubleSummaryStatistics> squares = new LinkedHashMap<>();

  private FamilyStudy() {}

  /** Prints each rms difference over √2, which is one family's part of it, beside the prior. */
  public static void main(String[] arguments) {
    List<IsochroneGrid> grids = Stream.of(arguments).map(Home.locate().grids()::open).toList();
    FamilyStudy study = new FamilyStudy();
    for (int maker = 0; maker < grids.size(); maker++) {
      for (IsochroneGrid fitter : grids.subList(maker + 1, grids.size())) {
        for (Diagram diagram : List.of(Clusters.V_VI, Diagram.parse("V,B-V"))) {
          Population made = Clusters.population(grids.get(maker), diagram, OptionalDouble.of(0));
          Population fitted = Clusters.population(fitter, diagram, OptionalDouble.of(0));
          for (double feh : List.of(-2.0, -1.3, -0.6)) {
            study.compare(made, fitted, made.plain(9 - 1.7 * feh, feh, 18.8, 0.15));
          }
        }
      }
    }
    study.squares.forEach(
        (parameter, sums) ->
            System.out.printf(
                Locale.ROOT,
                "%-28s %.3f  prior %.3f%n",
                parameter,
                Math.sqrt(sums.getAverage() / 2),
                parameter.prior().orElseThrow().sigma()));
  }

  private void compare(Population made, Population fitted, Parameters truth) {
    List<Star> stars =
        new Recipe(
                Clusters.FLEXIBLE,
                made,
                truth.with(ErrorFloor.SIGMA, 0.005),
                WINDOW,
                ErrorLaw.PAPER,
                3000,
                0,
                Field::flat,
                false,
                0,
                Optional.empty())
            .draw(1)
            .stars();
    Constraints priors = Constraints.none();
    priors.priors().put(FEH, new Prior(truth.get(FEH), 0.1));
    priors.priors().put(EBV, new Prior(truth.get(EBV), 0.022));
    priors.priors().put(MODULUS, new Prior(truth.get(MODULUS), 0.04));
    add(AgeScale.ERROR, fit(fitted, priors, stars, truth).get(AGE) / truth.get(AGE) - 1);

    Constraints fixed = Constraints.none();
    ClusterParameters.MAIN.forEach(
        p -> fixed.ranges().put(p, new Interval(truth.get(p), truth.get(p))));
    List<Parameter> knots = new IsochroneCorrection().parameters();
    knots.forEach(p -> fixed.priors().put(p, new Prior(0, 4 * p.prior().orElseThrow().sigma())));
    Parameters corrected = fit(fitted, fixed, stars, truth);
    knots.forEach(p -> add(p, corrected.get(p)));
  }

  private static Parameters fit(
      Population population, Constraints known, List<Star> stars, Parameters truth) {
    List.of(Binaries.FRACTION, WideErrors.FRACTION, DifferentialReddening.SIGMA)
        .forEach(p -> known.ranges().put(p, new Interval(0, 0)));
    Problem problem =
        Problem.of(
            new Assumptions(population, Clusters.FLEXIBLE, WINDOW, known, List.of(), true), stars);
    return new Climber(new Posteriors(problem))
        .climb(truth.with(ErrorFloor.SIGMA, 0.03).with(FieldStars.FRACTION, 0.05))
        .parameters();
  }

  private void add(Parameter parameter, double difference) {
    squares
        .computeIfAbsent(parameter, first -> new DoubleSummaryStatistics())
        .accept(difference * difference);
  }
}
