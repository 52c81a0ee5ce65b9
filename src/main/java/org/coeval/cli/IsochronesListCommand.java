package org.coeval.cli;

import org.coeval.input.InputException;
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
        GridSummary.print(name, home().grids().open(name), out());
      } catch (InputException e) {
        err().println("Warning: " + e.getMessage());
      }
    }
    return Main.DONE;
  }
}
