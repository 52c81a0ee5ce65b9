package org.coeval.run;

import java.nio.file.Path;
import org.coeval.catalogue.CatalogueReader;
import org.coeval.catalogue.Inspection;
import org.coeval.plan.Home;
import org.coeval.plan.Inputs;
import org.coeval.settings.CatalogueSettings;
import org.coeval.settings.Settings;
import org.coeval.store.InputStore;

/** Shows how a catalogue would be read. */
public final class Inspector {
  private Inspector() {}

  /** Reads the file as a fit with these settings would, and writes nothing. */
  public static Inspection inspect(Home home, Path file, Settings settings) {
    Inputs inputs = new Inputs(InputStore.fresh(home.grids()), "", settings);
    return CatalogueReader.inspect(file, CatalogueSettings.read(settings, inputs.grid().bands()));
  }
}
