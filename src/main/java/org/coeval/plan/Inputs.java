package org.coeval.plan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.coeval.archive.Downloads;
import org.coeval.catalogue.Catalogue;
import org.coeval.catalogue.CatalogueOptions;
import org.coeval.edition.Edition;
import org.coeval.input.InputException;
import org.coeval.input.Warning;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.model.Population;
import org.coeval.photometry.Diagram;
import org.coeval.photometry.Star;
import org.coeval.settings.CatalogueSettings;
import org.coeval.settings.ColourCorrection;
import org.coeval.settings.GridSettings;
import org.coeval.settings.PopulationSettings;
import org.coeval.settings.Setting;
import org.coeval.settings.Settings;
import org.coeval.store.InputStore;

/** Opens what one set of settings names. Its slots in the store begin with {@code prefix}. */
public final class Inputs {
  private static final List<String> FILE_KEYS =
      List.of("catalogue", "field-catalogue", "completeness-table", "priors");

  private static final String APPROXIMATE =
      "The built-in isochrones are approximate: ages can be 30% off, and more for a globular"
          + " cluster. For a result to publish, give --isochrones a published grid.";

  private final InputStore store;
  private final String prefix;
  private final Settings settings;
  private final IsochroneGrid grid;

  public Inputs(InputStore store, String prefix, Settings settings) {
    this.store = store;
    this.prefix = prefix;
    this.settings = settings;
    Setting given = settings.get("isochrones");
    Edition edition = settings.edition();
    grid =
        store.checked(
            given.as(
                text ->
                    store.grid(prefix + "isochrones", GridSettings.name(given), edition.grids())),
            edition);
  }

  /**
   * A store for a new run whose settings name this grid, which is open already. Tables that were
   * aligned for a later edition are opened again.
   */
  public static InputStore holding(Home home, Settings settings, IsochroneGrid grid) {
    return settings.edition().grids().predate(grid)
        ? InputStore.fresh(home.grids())
        : InputStore.holding(home.grids(), GridSettings.name(settings.get("isochrones")), grid);
  }

  /** Whether a setting, here or in a block, may name a file. */
  static boolean isPath(String key) {
    String name = key.substring(key.lastIndexOf('.') + 1);
    return FILE_KEYS.contains(name)
        || name.equals("isochrones")
        || name.equals(ColourCorrection.KEY);
  }

  public IsochroneGrid grid() {
    return grid;
  }

  /** What a grid leaves out is said on import, and need not be with every fit. */
  public List<String> notes() {
    return grid.warnings().stream()
        .filter(
            warning -> !warning.code().matches("isochrone-((ages|stars)-left-out|band-doubtful)"))
        .map(Warning::message)
        .toList();
  }

  /** Of the diagram's bands that the grid's import had doubts about. Workers are not sent those. */
  public List<Warning> doubts(Diagram diagram) {
    return grid.doubtsAbout(diagram.bands());
  }

  /** Of fitting these real stars with this grid. */
  public List<Warning> warnings(Catalogue stars, Population population) {
    return Stream.of(
            Stream.of(stars)
                .filter(any -> grid.isBuiltIn())
                .map(
                    real ->
                        new Warning("builtin-isochrones", APPROXIMATE + Downloads.advice(real))),
            grid.passbands().against(stars.passbands(), stars.diagram()).stream(),
            population.reddening().law().warnings(stars.diagram()).stream(),
            correction().note(population).stream())
        .flatMap(some -> some)
        .toList();
  }

  Catalogue catalogue() throws IOException {
    Setting file =
        settings
            .find("catalogue")
            .orElseThrow(
                () -> new InputException("name the catalogue to fit: coeval fit CATALOGUE"));
    return store.catalogue(
        prefix + "catalogue", file.path(), CatalogueSettings.read(settings, grid.bands()));
  }

  /** For real stars. If the grid lacks their bands, the error says how to get one that has them. */
  public Population population(Catalogue stars) throws IOException {
    return population(stars.diagram(), correction(), () -> Downloads.advice(stars));
  }

  /** For a fit. */
  public ColourCorrection correction() {
    return ColourCorrection.ofFit(settings, grid);
  }

  public Population population(Diagram diagram, ColourCorrection correction) throws IOException {
    return population(diagram, correction, () -> "");
  }

  private Population population(
      Diagram diagram, ColourCorrection correction, Supplier<String> advice) throws IOException {
    // First, so that a band is reported as missing from the grid, and not as of unknown extinction.
    try {
      grid.checkSelection(OptionalDouble.of(grid.alphas().low()), diagram.bands());
    } catch (InputException e) {
      throw new InputException("%s%s", e.getMessage(), advice.get()).causedBy(e);
    }
    Optional<Setting> table = settings.find("completeness-table");
    Population published =
        PopulationSettings.read(
            settings,
            grid,
            (alpha, bands) -> store.select(grid, alpha, bands),
            diagram,
            table.isEmpty()
                ? Optional.empty()
                : Optional.of(
                    store.completeness(prefix + "completeness-table", table.get().path())));
    Optional<Setting> own = ColourCorrection.file(settings);
    return correction.applied(
        published,
        own.isEmpty()
            ? Optional.empty()
            : Optional.of(store.sequence(prefix + ColourCorrection.KEY, own.get().path())));
  }

  /** Read with the same columns and cuts as the cluster's own table; empty if there is none. */
  public List<Star> controlField(Diagram diagram) throws IOException {
    Optional<Setting> file = settings.find("field-catalogue");
    if (file.isEmpty()) {
      return List.of();
    }
    CatalogueOptions options =
        CatalogueSettings.read(settings, grid.bands()).forControlField(diagram);
    List<Star> stars =
        store.catalogue(prefix + "field-catalogue", file.get().path(), options).stars();
    if (stars.isEmpty()) {
      throw file.get().mistake("it holds no star with a measurement.");
    }
    return stars;
  }

  /** The settings that are paths, made absolute, each under {@code keyPrefix} and its key. */
  public Map<String, Object> absolutePaths(String keyPrefix) {
    Map<String, Object> paths = new HashMap<>();
    for (String key : FILE_KEYS) {
      settings
          .find(key)
          .filter(given -> !given.text().equals("-"))
          .ifPresent(
              given -> {
                List<String> each =
                    given.items().stream()
                        .map(item -> item.path().toAbsolutePath().normalize().toString())
                        .toList();
                paths.put(keyPrefix + key, each.size() == 1 ? each.get(0) : each);
              });
    }
    ColourCorrection.file(settings)
        .ifPresent(
            file ->
                paths.put(
                    keyPrefix + ColourCorrection.KEY,
                    file.path().toAbsolutePath().normalize().toString()));
    String name = GridSettings.name(settings.get("isochrones"));
    Path published = Path.of(name);
    if (!grid.isBuiltIn() && !store.isImported(name) && Files.exists(published)) {
      paths.put(keyPrefix + "isochrones", published.toAbsolutePath().normalize().toString());
    }
    return paths;
  }
}
