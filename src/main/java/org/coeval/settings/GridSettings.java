package org.coeval.settings;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.coeval.isochrone.bolometric.MistSystem;
import org.coeval.isochrone.store.GridLibrary;
import org.coeval.isochrone.store.ImportOptions;

/** Reads the settings that say which isochrones to open, and how. */
public final class GridSettings {
  private GridSettings() {}

  /** A path in a settings file is relative to that file; anything else is a name. */
  public static String name(Setting given) {
    boolean isPath = given.text().contains("/") || given.text().contains(File.separator);
    return isPath ? given.path().toString() : given.text();
  }

  /** The most bytes that a download or an import may hold, once unpacked. */
  public static long largestUnpacked(Settings settings) {
    return settings.get("limits.unpacked-bytes").whole(1, Long.MAX_VALUE);
  }

  /** How to read published tables, with the corrections and the system that the settings name. */
  public static ImportOptions importing(
      Settings settings, GridLibrary grids, Map<String, String> columns, String only) {
    Optional<Setting> corrections = settings.find("corrections");
    // A system's name stands for its downloaded corrections, unless it is also a path.
    Optional<String> downloaded =
        corrections
            .filter(
                given ->
                    given.text().equals(GridLibrary.MIST_CORRECTIONS)
                        || MistSystem.areKnown(given.text()))
            .filter(given -> !Files.exists(given.path()))
            .map(Setting::text);
    Optional<String> system =
        settings
            .find("system")
            .map(Setting::text)
            .or(() -> downloaded.filter(MistSystem::areKnown));
    Path folder = grids.mistCorrections();
    if (downloaded.isPresent() && !Files.isDirectory(folder)) {
      throw corrections
          .get()
          .mistake(
              "MIST's corrections have not been downloaded. Run: coeval isochrones download"
                  + " mist-corrections --system "
                  + system.orElse("NAME"));
    }
    return new ImportOptions(
        columns,
        only,
        largestUnpacked(settings),
        system,
        downloaded.map(any -> folder).or(() -> corrections.map(Setting::path)));
  }
}
