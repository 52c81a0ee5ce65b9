package org.coeval.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.coeval.archive.Downloads;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code coeval isochrones download}. */
@Command(
    name = "download",
    description = "Fetches a family's isochrones from its authors and imports them.",
    footer = {"%nExample:", "  coeval isochrones download parsec"})
final class IsochronesDownloadCommand extends SettingsCommand {
  @Parameters(
      paramLabel = "FAMILY",
      description = "Such as parsec, yale-yonsei, dartmouth or mist.")
  String family = "";

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description =
          "What --isochrones will call the grid. Default: FAMILY, with any other system than Gaia's"
              + " after it.")
  @Nullable String name;

  @Override
  List<String> keys() {
    return Options.withFile(List.of("system"));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Downloads.Installed installed =
        Downloads.install(
            home().grids(),
            settings("isochrones-download"),
            family,
            Optional.ofNullable(name),
            new TransferProgress(err()));
    warnOf(installed.grid());
    GridSummary.print(installed.name(), installed.grid(), out());
    return Main.DONE;
  }
}
