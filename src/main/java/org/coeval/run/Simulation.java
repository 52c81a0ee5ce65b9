package org.coeval.run;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coeval.catalogue.Catalogue;
import org.coeval.catalogue.CsvWriter;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.output.StarColumns;
import org.coeval.photometry.Diagram;
import org.coeval.plan.Home;
import org.coeval.plan.Inputs;
import org.coeval.plan.RunSettings;
import org.coeval.settings.ColourCorrection;
import org.coeval.settings.RecipeSettings;
import org.coeval.settings.Setting;
import org.coeval.settings.Settings;
import org.coeval.simulate.Recipe;
import org.coeval.simulate.SimulatedCatalogue;
import org.coeval.simulate.SimulatedStar;
import org.coeval.store.InputStore;

/** Makes synthetic catalogues. */
public final class Simulation {
  private Simulation() {}

  /** Writes one as CSV: the measurements, then each star's true mass and kind. */
  public static SimulatedCatalogue write(Home home, Settings settings, Writer standardOutput)
      throws IOException {
    Recipe recipe = recipe(InputStore.fresh(home.grids()), settings);
    SimulatedCatalogue sample = recipe.draw(RunSettings.seed(settings));
    Optional<Setting> file = settings.find("out").filter(given -> !given.text().equals("-"));
    if (file.isEmpty()) {
      write(recipe, sample, standardOutput);
      standardOutput.flush();
    } else {
      try (Writer out = open(file.get())) {
        write(recipe, sample, out);
      }
    }
    return sample;
  }

  /**
   * The stars that {@link #write} would give, on the grid that the settings name, which is open.
   */
  public static Catalogue draw(Home home, Settings settings, IsochroneGrid grid)
      throws IOException {
    Recipe recipe = recipe(Inputs.holding(home, settings, grid), settings);
    return Catalogue.of(
        recipe.population().diagram(), recipe.draw(RunSettings.seed(settings)).stars());
  }

  private static Recipe recipe(InputStore store, Settings settings) throws IOException {
    Inputs inputs = new Inputs(store, "", settings);
    Diagram diagram = settings.get("diagram").as(Diagram::parse);
    return RecipeSettings.read(
        settings,
        inputs.population(
            diagram, new ColourCorrection(settings.find(ColourCorrection.KEY), false)),
        inputs.controlField(diagram),
        settings.edition().fullestModel().hasHeliumBurning());
  }

  private static Writer open(Setting file) {
    try {
      return Files.newBufferedWriter(file.path(), StandardOpenOption.CREATE_NEW);
    } catch (FileAlreadyExistsException e) {
      throw file.mistake(file.path() + " is already there. Choose another name, or delete it.")
          .causedBy(e);
    } catch (IOException e) {
      throw file.mistake(
              "cannot write " + file.path() + ". Check that its folder exists and is writable.")
          .causedBy(e);
    }
  }

  private static void write(Recipe recipe, SimulatedCatalogue sample, Writer out)
      throws IOException {
    boolean withMembership = recipe.separation() > 0;
    List<String> header = new ArrayList<>(StarColumns.header(recipe.population().diagram()));
    header.addAll(withMembership ? List.of("membership", "mass", "kind") : List.of("mass", "kind"));
    header.add("stage");
    if (recipe.parallaxes().isPresent()) {
      header.addAll(List.of("parallax", "parallax_error"));
    }
    CsvWriter table = new CsvWriter(out, header);
    for (SimulatedStar simulated : sample.simulated()) {
      List<Object> row = new ArrayList<>(StarColumns.cells(simulated.star()));
      if (withMembership) {
        row.add(simulated.star().membership());
      }
      row.add(simulated.mass());
      row.add(simulated.kind());
      row.add(simulated.stage());
      simulated.star().parallax().ifPresent(own -> row.addAll(List.of(own.value(), own.sigma())));
      table.row(row);
    }
  }
}
