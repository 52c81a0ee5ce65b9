package org.coeval.cli;

import org.coeval.input.InputException;
import org.coeval.isochrone.IsochroneGrid;
import picocli.CommandLine.Command;

/** {@code coeval isochrones list}. */
@Command(
    name = "list",
    description = "Describes the built-in model and the imported grids.",
    footer = {"%nExample:", "  coeval isochrones list"})
final class IsochronesListCommand extends SettingsCommand {
  @Override
  public Integer call() {
    for (String name : home().grids().names()) {
      try {
        IsochroneGrid grid = home().grids().open(name);
        GridSummary.print(name, grid, out());
        grid.warnings().stream()
            .filter(warning -> warning.code().equals(IsochroneGrid.OLD_FORMAT_CODE))
            .forEach(warning -> warn(warning, name + ": "));
      } catch (InputException e) {
        err().println("Warning: " + e.getMessage());
      }
    }
    return Main.DONE;
  }
}
