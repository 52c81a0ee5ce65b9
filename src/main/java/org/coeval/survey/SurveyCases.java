package org.coeval.survey;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coeval.catalogue.Catalogue;
import org.coeval.engine.Case;
import org.coeval.inference.ErrorSettings;
import org.coeval.inference.SearchSettings;
import org.coeval.input.InputException;
import org.coeval.model.Population;
import org.coeval.photometry.Diagram;
import org.coeval.photometry.Star;
import org.coeval.plan.Inputs;
import org.coeval.plan.RunSettings;
import org.coeval.problem.ProblemOptions;
import org.coeval.problem.Selection;
import org.coeval.problem.Selector;
import org.coeval.settings.FitSettings;
import org.coeval.settings.Settings;
import org.coeval.store.InputStore;
import org.coeval.store.StoredCluster;

/**
 * Makes the work of a survey's clusters, from the settings that they share. Safe between threads.
 */
public final class SurveyCases {
  private final Settings settings;
  private final InputStore store;
  private final Inputs shared;
  private final int realisations;
  private final SearchSettings search;
  private final ErrorSettings errors;
  private final long seed;
  private final Map<Diagram, Setup> setups = new HashMap<>();

  /** A cluster's bytes, which are read only once its fit begins. */
  @FunctionalInterface
  public interface Source {
    byte[] read() throws IOException;
  }

  /** What the clusters of one diagram share. */
  record Setup(Population population, List<Star> controlField) {}

  public SurveyCases(Settings settings, InputStore store) {
    this.settings = settings;
    this.store = store;
    shared = new Inputs(store, "", settings);
    realisations = settings.get("realisations").count(0, Integer.MAX_VALUE - 1);
    search = FitSettings.search(settings);
    errors = FitSettings.errors(settings);
    seed = RunSettings.seed(settings);
  }

  Inputs inputs() {
    return shared;
  }

  public Case of(Source cluster) {
    return new Case(
        any -> {
          try {
            return select(cluster.read());
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        },
        1,
        realisations,
        search,
        errors,
        seed,
        true);
  }

  /**
   * Makes a cluster ready to fit.
   *
   * @throws InputException with the reason, if it cannot be fitted
   */
  Selection select(byte[] bytes) throws IOException {
    StoredCluster cluster = StoredCluster.decode(bytes);
    Catalogue stars = cluster.stars().orElseThrow(() -> new InputException("%s", cluster.fault()));
    Setup setup = setup(stars);
    ProblemOptions fitting =
        FitSettings.problem(settings.with(cluster.settings()), setup.population);
    return new Selector(setup.population, fitting, setup.controlField)
        .select(stars, shared.warnings(stars, setup.population), Optional.empty());
  }

  /** The first call for a diagram opens the inputs that it needs. */
  synchronized Setup setup(Catalogue stars) throws IOException {
    Diagram diagram = stars.diagram();
    Setup setup = setups.get(diagram);
    if (setup == null) {
      Inputs inputs = new Inputs(store, diagram + ".", settings);
      setup = new Setup(inputs.population(stars), inputs.controlField(diagram));
      setups.put(diagram, setup);
    }
    return setup;
  }
}
