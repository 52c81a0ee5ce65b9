package org.coeval.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.coeval.catalogue.CsvWriter;
import org.coeval.edition.Edition;
import org.coeval.isochrone.Isochrone;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.isochrone.IsochroneSet;
import org.coeval.isochrone.store.ImportOptions;
import org.coeval.isochrone.store.ImportRules;
import org.coeval.numeric.Interval;
import org.coeval.plan.Home;
import org.coeval.settings.GridSettings;
import org.coeval.settings.Setting;
import org.coeval.settings.Settings;

/** Imports and samples isochrone grids. */
public final class Grids {
  private Grids() {}

  /** Keeps the published tables at {@code source} as a grid; {@code only} picks files by name. */
  public static IsochroneGrid add(
      Home home, Settings settings, Path source, String name, String only) {
    Map<String, String> columns = new TreeMap<>();
    settings.get("column").entries().forEach((key, column) -> columns.put(key, column.text()));
    ImportRules rules = settings.edition().grids();
    if (!rules.recordsSystem()
        && (settings.find("system").isPresent() || settings.find("corrections").isPresent())) {
      throw settings
          .find("system")
          .orElseGet(() -> settings.get("corrections"))
          .mistake("a grid of edition 1 records no system. Leave out --edition.");
    }
    ImportOptions options = GridSettings.importing(settings, home.grids(), columns, only);
    return settings.edition().checked(home.grids().add(name, source, options, rules));
  }

  /** Writes one isochrone as CSV: initial mass, absolute magnitudes and stage. Returns its grid. */
  public static IsochroneGrid show(Home home, Settings settings, Appendable out)
      throws IOException {
    Edition edition = settings.edition();
    IsochroneGrid grid =
        edition.checked(
            home.grids().open(GridSettings.name(settings.get("isochrones")), edition.grids()));
    IsochroneSet set =
        grid.select(
            settings.find("alpha").stream().mapToDouble(Setting::number).findFirst(), grid.bands());
    Optional<Setting> logZ = settings.find("logz");
    if (logZ.isPresent() && settings.find("feh").isPresent()) {
      throw logZ.get().mistake("give --feh or --logz, not both.");
    }
    Isochrone isochrone =
        set.at(
            valueOrOnly(settings, "age", set.ages()),
            logZ.isPresent()
                ? set.feh(logZ.get().number())
                : valueOrOnly(settings, "feh", set.metallicities()));
    List<String> header = new ArrayList<>(List.of("mass"));
    grid.bands().forEach(band -> header.add(band.name()));
    header.add("stage");
    CsvWriter table = new CsvWriter(out, header);
    for (int point = 0; point < isochrone.masses().length; point++) {
      List<Object> row = new ArrayList<>(List.of(isochrone.masses()[point]));
      for (int band = 0; band < grid.bands().size(); band++) {
        // Further digits would only show the rounding of the grid's single precision.
        row.add(Math.rint(isochrone.magnitudes(band)[point] * 1e5) / 1e5);
      }
      row.add(set.landmarks().stage(point));
      table.row(row);
    }
    return grid;
  }

  private static double valueOrOnly(Settings settings, String key, Interval range) {
    return range.width() == 0 && settings.find(key).isEmpty()
        ? range.low()
        : range.snap(settings.get(key).number(), key.equals("age") ? 0 : 1);
  }
}
