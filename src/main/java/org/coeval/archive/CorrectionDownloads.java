package org.coeval.archive;

import java.io.IOException;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.coeval.input.InputException;
import org.coeval.isochrone.bolometric.MistSystem;
import org.coeval.isochrone.store.Download;
import org.coeval.isochrone.store.Downloader;
import org.coeval.isochrone.store.GridLibrary;
import org.coeval.network.Client;
import org.coeval.photometry.Band;
import org.coeval.settings.GridSettings;
import org.coeval.settings.NetworkSettings;
import org.coeval.settings.Setting;
import org.coeval.settings.Settings;

/** Fetches MIST's bolometric corrections. */
public final class CorrectionDownloads {
  private CorrectionDownloads() {}

  /**
   * Those of the settings' {@code system}, which may name several. Returns the bands of each. What
   * is there already is not fetched again.
   */
  public static Map<MistSystem, List<Band>> install(
      GridLibrary grids, Settings settings, Client.Progress progress)
      throws IOException, InterruptedException {
    Setting named =
        settings
            .find("system")
            .orElseThrow(
                () ->
                    new InputException(
                        "give --system, with one or more of %s.",
                        MistSystem.ALL.stream()
                            .map(MistSystem::name)
                            .collect(Collectors.joining(", "))));
    Settings source = settings.block(GridLibrary.MIST_CORRECTIONS);
    Downloader downloader = new Downloader(NetworkSettings.client(settings, progress));
    Map<MistSystem, List<Band>> bands = new LinkedHashMap<>();
    for (MistSystem system : named.as(MistSystem::named)) {
      Download download =
          new Download(
              NetworkSettings.addresses(source.get("addresses")).stream()
                  .map(folder -> URI.create(folder + "/" + system.archive() + ".txz"))
                  .toList(),
              source.find("sha256." + system.archive()).map(Setting::text),
              source.get("page").text());
      bands.put(
          system,
          downloader.installCorrections(
              download, grids, system, GridSettings.largestUnpacked(settings)));
    }
    return bands;
  }
}
