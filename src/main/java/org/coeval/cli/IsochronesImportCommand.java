package org.coeval.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.run.Grids;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code coeval isochrones import}. */
@Command(
    name = "import",
    description = "Keeps published isochrones as a grid that loads quickly.",
    footer = {
      "%nExample:",
      "  coeval isochrones import YYiso_v2.tar.gz --name yale-yonsei --only 'yy00g.*'",
      "  coeval isochrones import UBVRIJHKsKp.tgz --name acs --corrections BCcodes --system acs"
    })
final class IsochronesImportCommand extends SettingsCommand {
  @Parameters(
      paramLabel = "PATH",
      description = "A folder, an archive (tar, tgz, txz, zip) or one file.")
  Path source = Path.of("");

  @Option(
      names = "--name",
      required = true,
      paramLabel = "NAME",
      description = "What --isochrones will call the grid.")
  String name = "";

  @Option(
      names = "--only",
      paramLabel = "PATTERN",
      description = "Reads only files so named; * and ? are wildcards.")
  String only = "*";

  @Option(
      names = "--column",
      paramLabel = "KEY=COLUMN",
      description =
          "Reads a plain table. KEY is a band, age, logage, feh, mass, logl, mbol, logteff, z or"
              + " alpha.")
  List<String> columns = new ArrayList<>(); // read through the settings

  @Override
  List<String> keys() {
    return Options.withFile(List.of("corrections", "system", "edition"));
  }

  @Override
  public Integer call() {
    IsochroneGrid grid = Grids.add(home(), settings("isochrones-import"), source, name, only);
    warnOf(grid);
    GridSummary.print(name, grid, out());
    return Main.DONE;
  }
}
