package org.coeval.cli;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.isochrone.store.Downloader;
import org.coeval.run.Grids;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code coeval isochrones download}. */
@Command(
    name = "download",
    description = "Fetches a family's isochrones from its authors and imports them.",
    footer = {"%nExample:", "  coeval isochrones download yale-yonsei"})
final class IsochronesDownloadCommand extends SettingsCommand implements Downloader.Progress {
  private static final long BYTES_PER_LINE = 10_000_000;

  @Parameters(paramLabel = "FAMILY", description = "Such as yale-yonsei, dartmouth or mist.")
  String family = "";

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "What --isochrones will call the grid. Default: FAMILY.")
  @Nullable String name;

  private long linesShown;

  @Override
  List<String> keys() {
    return Options.withFile();
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    IsochroneGrid grid =
        Grids.download(
            home(), settings("isochrones-download"), family, Optional.ofNullable(name), this);
    warnOf(grid);
    GridSummary.print(name == null ? family.toLowerCase(Locale.ROOT) : name, grid, out());
    return Main.DONE;
  }

  @Override
  public void received(long bytes, long total) {
    if (bytes >= linesShown * BYTES_PER_LINE || bytes == total) {
      linesShown++;
      err()
          .printf(
              Locale.ROOT,
              "Received %.1f MB%s%n",
              bytes / 1e6,
              total > 0 ? " (" + 100 * bytes / total + "%)" : "");
    }
  }

  @Override
  public void failed(URI address, String cause) {
    linesShown = 0;
    err().println(address + ": " + cause);
  }
}
