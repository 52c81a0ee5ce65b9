package org.coeval;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.coeval.edition.Edition;
import org.coeval.edition.Editions;
import org.coeval.inference.SearchSettings;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.isochrone.store.GridLibrary;
import org.coeval.model.Assumptions;
import org.coeval.model.Companions;
import org.coeval.model.MassFunction;
import org.coeval.model.Model;
import org.coeval.model.Population;
import org.coeval.model.Sequence;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Constraints;
import org.coeval.parameter.ParameterRegistry;
import org.coeval.parameter.Parameters;
import org.coeval.photometry.Diagram;
import org.coeval.photometry.ErrorLaw;
import org.coeval.photometry.ExtinctionLaw;
import org.coeval.photometry.Reddening;
import org.coeval.photometry.Star;
import org.coeval.photometry.Window;
import org.coeval.problem.Field;
import org.coeval.problem.Problem;
import org.coeval.simulate.Recipe;

/** Simulated clusters on the built-in model, for tests. */
public final class Clusters {
  public static final Diagram V_VI = Diagram.parse("V,V-I");
  public static final ExtinctionLaw DUST = new ExtinctionLaw(3.1, Map.of(), OptionalDouble.empty());
  public static final Window WINDOW = new Window(new Interval(15, 25), Interval.ALL);
  public static final Edition EDITION = Editions.ALL.latest();
  public static final ParameterRegistry PARAMETERS = Editions.ALL.parameters();
  public static final Model PAPER = EDITION.model("paper");
  public static final Model RIGID = EDITION.model("rigid");
  public static final Model FLEXIBLE = EDITION.model("flexible");
  public static final SearchSettings SEARCH = search(48, 0);
  public static final IsochroneGrid BUILT_IN =
      new GridLibrary(Path.of("isochrones")).open("builtin");
  public static final Population POPULATION = population(BUILT_IN, V_VI, OptionalDouble.empty());

  /** The paper's typical case. */
  public static final Parameters TYPICAL = POPULATION.plain(10.9, -1.35, 18.8, 0.05);

  private Clusters() {}

  public static SearchSettings search(int agents, int generations) {
    return new SearchSettings(agents, generations, EDITION.refinement());
  }

  /** With the default extinction, mass function and companions. */
  public static Population population(IsochroneGrid grid, Diagram diagram, OptionalDouble alpha) {
    Reddening reddening = new Reddening(diagram, DUST);
    return new Population(
        grid.select(alpha, Population.bandsFor(diagram, reddening)),
        diagram,
        reddening,
        MassFunction.KROUPA_1993,
        Companions.FLAT,
        Optional.empty());
  }

  /** The isochrone as the flexible model makes it appear. */
  public static Sequence sequence(Population population, Parameters values) {
    return FLEXIBLE.cluster(population, WINDOW, values).sequence();
  }

  /** In the paper's window and with its errors. */
  public static Recipe recipe(
      Population population, Parameters truth, int members, int fieldStars) {
    return new Recipe(
        FLEXIBLE,
        population,
        truth,
        WINDOW,
        ErrorLaw.PAPER,
        members,
        fieldStars,
        Field::flat,
        false,
        0,
        Optional.empty());
  }

  public static List<Star> stars(Parameters truth, int members, int fieldStars, long seed) {
    return recipe(POPULATION, truth, members, fieldStars).draw(seed).stars();
  }

  public static Problem problem(Model model, List<Star> stars) {
    return problem(model, stars, Constraints.none());
  }

  public static Problem problem(Model model, List<Star> stars, Constraints constraints) {
    return Problem.of(
        new Assumptions(POPULATION, model, WINDOW, constraints, List.of(), true), stars);
  }
}
