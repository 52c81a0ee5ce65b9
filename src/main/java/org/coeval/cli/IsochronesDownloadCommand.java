package org.coeval.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.coeval.archive.CorrectionDownloads;
import org.coeval.archive.Downloads;
import org.coeval.input.InputException;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.isochrone.bolometric.MistSystem;
import org.coeval.isochrone.store.GridLibrary;
import org.coeval.photometry.Band;
import org.coeval.settings.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code coeval isochrones download}. */
@Command(
    name = "download",
    description = "Fetches a family's isochrones from its authors and imports them.",
    footer = {
      "%nExample:",
      "  coeval isochrones download parsec",
      "  coeval isochrones download mist-corrections --system ubvri,2mass"
    })
final class IsochronesDownloadCommand extends SettingsCommand {
  @Parameters(
      paramLabel = "FAMILY",
      description =
          "Such as parsec, yale-yonsei, dartmouth or mist; or mist-corrections, for import"
              + " --corrections.")
  String family = "";

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description =
          "What --isochrones will call the grid. Default: FAMILY, with any other system than Gaia's"
              + " after it; with --corrections, FAMILY-corrected.")
  @Nullable String name;

  @Override
  List<String> keys() {
    return Options.withFile(List.of("system", "corrections"));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (family.equals(GridLibrary.MIST_CORRECTIONS)) {
      return corrections();
    }
    Downloads.Installed installed =
        Downloads.install(
            home().grids(),
            settings("isochrones-download"),
            family,
            Optional.ofNullable(name),
            new TransferProgress(err()));
    IsochroneGrid grid =
        Settings.defaults("isochrones-import", home().editions())
            .edition()
            .checked(installed.grid());
    warnOf(grid);
    GridSummary.print(installed.name(), grid, out());
    return Main.DONE;
  }

  private int corrections() throws IOException, InterruptedException {
    if (name != null) {
      throw new InputException("--name is for a grid. The corrections are called %s.", family);
    }
    Map<MistSystem, List<Band>> bands =
        CorrectionDownloads.install(
            home().grids(), settings("isochrones-download"), new TransferProgress(err()));
    out().println(family + ": MIST's bolometric corrections");
    bands.forEach(
        (system, own) ->
            out()
                .printf(
                    "  %-11s %s%n",
                    system, own.stream().map(Band::name).collect(Collectors.joining(" "))));
    out()
        .println(
            "To use them: coeval isochrones import PATH --name NAME --corrections "
                + family
                + " --system "
                + bands.keySet().stream().map(MistSystem::name).collect(Collectors.joining(",")));
    return Main.DONE;
  }
}
