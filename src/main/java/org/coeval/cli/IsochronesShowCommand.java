package org.coeval.cli;

import java.io.IOException;
import java.util.List;
import org.coeval.run.Grids;
import picocli.CommandLine.Command;

/** {@code coeval isochrones show}. */
@Command(
    name = "show",
    description = "Writes one interpolated isochrone as CSV.",
    footer = {"%nExample:", "  coeval isochrones show --isochrones builtin --age 12 --feh -1.5"})
final class IsochronesShowCommand extends SettingsCommand {
  @Override
  List<String> keys() {
    return Options.withFile(Options.GRID, Options.CLUSTER, List.of("edition"));
  }

  @Override
  public Integer call() throws IOException {
    warnOf(Grids.show(home(), settings("isochrones-show"), out()));
    return Main.DONE;
  }
}
