package org.coeval.run;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.coeval.catalogue.CsvWriter;
import org.coeval.input.Choices;
import org.coeval.input.InputException;
import org.coeval.isochrone.Isochrone;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.isochrone.IsochroneSet;
import org.coeval.isochrone.store.Download;
import org.coeval.isochrone.store.Downloader;
import org.coeval.isochrone.store.ImportOptions;
import org.coeval.isochrone.store.Proxies;
import org.coeval.numeric.Interval;
import org.coeval.settings.Setting;
import org.coeval.settings.Settings;

/** Imports, downloads and samples isochrone grids. */
public final class Grids {
  private static final int MOST_TRIES = 100;
  private static final int LONGEST_WAIT_SECONDS = 3600;

  private Grids() {}

  /** Keeps the published tables at {@code source} as a grid; {@code only} picks files by name. */
  public static IsochroneGrid add(
      Home home, Settings settings, Path source, String name, String only) {
    Map<String, String> columns = new TreeMap<>();
    settings.get("column").entries().forEach((key, column) -> columns.put(key, column.text()));
    return home.grids()
        .add(
            name,
            source,
            new ImportOptions(
                columns,
                only,
                limit(settings),
                settings.find("system").map(Setting::text),
                settings.find("corrections").map(Setting::path)));
  }

  /** Fetches one of the settings' {@code families} and keeps it as a grid. */
  public static IsochroneGrid download(
      Home home,
      Settings settings,
      String family,
      Optional<String> name,
      Downloader.Progress progress)
      throws IOException, InterruptedException {
    String known = Choices.named("family", family, settings.get("families").entries().keySet());
    Settings source = settings.block("families." + known);
    Download download =
        new Download(
            source.get("addresses").items().stream()
                .map(address -> address.as(Grids::address))
                .toList(),
            source.find("sha256").map(Setting::text),
            source.get("page").text());
    Downloader downloader =
        new Downloader(
            settings.get("tries").count(1, MOST_TRIES),
            Duration.ofSeconds(settings.get("pause-seconds").whole(0, LONGEST_WAIT_SECONDS)),
            Duration.ofSeconds(settings.get("timeout-seconds").whole(1, LONGEST_WAIT_SECONDS)),
            new Proxies(System.getenv()));
    return downloader.install(
        download,
        home.grids(),
        name.orElse(known),
        new ImportOptions(Map.of(), source.get("only").text(), limit(settings)),
        progress);
  }

  /** Writes one isochrone as CSV: initial mass, absolute magnitudes and stage. Returns its grid. */
  public static IsochroneGrid show(Home home, Settings settings, Appendable out)
      throws IOException {
    IsochroneGrid grid = home.grids().open(Inputs.gridName(settings.get("isochrones")));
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

  private static long limit(Settings settings) {
    return settings.get("limits.unpacked-bytes").whole(1, Long.MAX_VALUE);
  }

  private static URI address(String text) {
    try {
      return URI.create(text);
    } catch (IllegalArgumentException e) {
      throw new InputException("'%s' is not an address.", text).causedBy(e);
    }
  }
}
