package org.coeval.cli;

import java.io.IOException;
import java.util.List;
import org.coeval.run.Grids;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** {@code coeval isochrones show}. */
@Command(
    name = "show",
    description = "Writes one interpolated isochrone as CSV.",
    modelTransformer = IsochronesShowCommand.Keys.class,
    footer = {"%nExample:", "  coeval isochrones show --isochrones builtin --age 12 --feh -1.5"})
final class IsochronesShowCommand extends SettingsCommand {
  /** The options that it takes. */
  static final class Keys implements CommandLine.IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec spec) {
      return Options.add(spec, List.of(Options.GRID, Options.CLUSTER));
    }
  }

  @Override
  public Integer call() throws IOException {
    GridSummary.warn(Grids.show(home(), settings("isochrones-show"), out()), err());
    return Main.DONE;
  }
}
