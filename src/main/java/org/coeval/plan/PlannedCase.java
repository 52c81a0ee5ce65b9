package org.coeval.plan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.coeval.catalogue.Catalogue;
import org.coeval.engine.Case;
import org.coeval.model.Population;
import org.coeval.numeric.Interval;
import org.coeval.output.CaseResult;
import org.coeval.parameter.Literature;
import org.coeval.photometry.Diagram;
import org.coeval.problem.ProblemOptions;
import org.coeval.problem.Selection;
import org.coeval.problem.Selector;
import org.coeval.settings.CampaignFile;
import org.coeval.settings.ColourCorrection;
import org.coeval.settings.FitSettings;
import org.coeval.settings.LiteratureSettings;
import org.coeval.settings.RecipeSettings;
import org.coeval.settings.Settings;
import org.coeval.simulate.Recipe;
import org.coeval.simulate.SimulatedCatalogue;
import org.coeval.store.CaseName;
import org.coeval.store.InputStore;
import org.coeval.store.JournalIndex;
import org.coeval.store.Key;

/**
 * One case with its inputs open and checked.
 *
 * @param selection its catalogue, or the first of its simulated ones
 * @param single whether it is one catalogue with error bars, rather than many simulated ones
 * @param resolved its settings, with Coeval's choices filled in and its paths absolute
 * @param choices what Coeval chose, in words
 * @param family of the isochrones that it is fitted with
 */
public record PlannedCase(
    CaseName name,
    Case work,
    Selection selection,
    boolean single,
    Settings resolved,
    List<String> choices,
    String family,
    List<Literature> literature) {

  static PlannedCase read(Command command, int index, CampaignFile.Entry entry, InputStore store)
      throws IOException {
    Settings settings = entry.settings();
    boolean real =
        command == Command.FIT
            || (command == Command.CAMPAIGN && settings.find("catalogue").isPresent());
    return real
        ? real(index, entry, store)
        : simulated(command == Command.DEMO, index, entry, store);
  }

  /** What the slots of a case's inputs begin with. */
  public static String slotPrefix(int index) {
    return index + ".";
  }

  /** What this case found, from the journal. */
  CaseResult result(int index, JournalIndex journal) throws IOException {
    return single
        ? CaseResult.ofSingle(
            name, index, selection, work.realisations(), work.errors().errorBars(), journal)
        : CaseResult.ofEnsemble(
            name,
            index,
            selection.problem(),
            work.catalogues(),
            work.realisations(),
            work.errors().errorBars(),
            journal);
  }

  private static PlannedCase real(int index, CampaignFile.Entry entry, InputStore store)
      throws IOException {
    Settings settings = entry.settings();
    int realisations = settings.get("realisations").count(0, Integer.MAX_VALUE - 1);
    long seed = RunSettings.seed(settings);
    Inputs inputs = new Inputs(store, slotPrefix(index), settings);
    Catalogue catalogue = inputs.catalogue();
    Diagram diagram = catalogue.diagram();

    Population population = inputs.population(catalogue);
    ProblemOptions fitting = FitSettings.problem(settings, population);
    Selection selection =
        new Selector(population, fitting, inputs.controlField(diagram))
            .select(
                catalogue,
                Stream.concat(
                        inputs.warnings(catalogue, population).stream(),
                        inputs.doubts(diagram).stream())
                    .toList(),
                Optional.empty());
    Map<String, Object> filled = inputs.absolutePaths("");
    List<String> choices = new ArrayList<>(inputs.notes());
    if (settings.find("diagram").isEmpty()) {
      filled.put("diagram", diagram.toString());
      choices.add("Chose --diagram " + diagram + " from the columns.");
    }
    if (fitting.magnitudes().isEmpty()) {
      Interval chosen = selection.problem().assumptions().window().magnitudes();
      filled.put("magnitudes", chosen.low() + ":" + chosen.high());
      choices.add("Chose --magnitudes " + filled.get("magnitudes") + " from the stars.");
    }
    Case work =
        new Case(
            any -> selection,
            1,
            realisations,
            FitSettings.search(settings),
            FitSettings.errors(settings),
            seed);
    return new PlannedCase(
        entry.name(),
        work,
        selection,
        true,
        settings.with(filled),
        choices,
        inputs.grid().family(),
        LiteratureSettings.read(settings, selection.problem().assumptions().population()));
  }

  /** A demo is one simulated catalogue; in a campaign each realisation is a new one. */
  private static PlannedCase simulated(
      boolean single, int index, CampaignFile.Entry entry, InputStore store) throws IOException {
    Settings settings = entry.settings();
    Settings making = settings.block("simulate");
    Diagram diagram =
        settings
            .find("diagram")
            .map(text -> text.as(Diagram::parse))
            .orElse(Diagram.parse("V,V-I"));
    Inputs maker = new Inputs(store, slotPrefix(index) + "simulate.", making);
    Inputs fitter = new Inputs(store, slotPrefix(index), settings);
    Population population = fitter.population(diagram, fitter.correction());
    ProblemOptions given = FitSettings.problem(settings, population);
    Recipe recipe =
        RecipeSettings.read(
            making,
            maker.population(
                diagram,
                new ColourCorrection(
                    making.find(ColourCorrection.KEY), fitter.correction().isUsual())),
            maker.controlField(diagram),
            given.model().hasHeliumBurning());
    ProblemOptions fitting = given.orIn(recipe.window().magnitudes());
    Selector selector = new Selector(population, fitting, fitter.controlField(diagram));
    LongFunction<Selection> source =
        seed -> {
          SimulatedCatalogue sample = recipe.draw(seed);
          return selector.select(
              Catalogue.of(diagram, sample.stars()), List.of(), Optional.of(sample.truth()));
        };
    int count = settings.get("realisations").count(single ? 0 : 1, Integer.MAX_VALUE - 1);
    Case work =
        single
            ? new Case(
                source,
                1,
                count,
                FitSettings.search(settings),
                FitSettings.errors(settings),
                RunSettings.seed(settings))
            : new Case(
                source,
                count,
                settings.get("error-realisations").count(0, 1_000_000),
                FitSettings.search(settings),
                FitSettings.errors(settings),
                RunSettings.seed(settings));
    Map<String, Object> paths = fitter.absolutePaths("");
    maker
        .absolutePaths("simulate.")
        .forEach((key, path) -> settings.find(key).ifPresent(own -> paths.put(key, path)));
    return new PlannedCase(
        entry.name(),
        work,
        work.catalogue(new Key(index, 0, 0)),
        single,
        settings.with(paths),
        List.of(),
        fitter.grid().family(),
        LiteratureSettings.read(settings, selector.population()));
  }
}
