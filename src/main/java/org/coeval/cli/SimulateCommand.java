package org.coeval.cli;

import java.io.IOException;
import java.util.List;
import org.coeval.run.Simulation;
import org.coeval.simulate.SimulatedCatalogue;
import picocli.CommandLine.Command;

/** {@code coeval simulate}. */
@Command(
    name = "simulate",
    description = "Writes a synthetic catalogue as CSV.",
    footer = {
      "%nExample:",
      "  coeval simulate --age 12 --feh -1.5 --binaries 0.3 --field 0.6 --out stars.csv"
    })
final class SimulateCommand extends SettingsCommand {
  @Override
  List<String> keys() {
    return Options.withFile(
        Options.GRID,
        List.of("diagram"),
        Options.CLUSTER,
        Options.RECIPE,
        Options.POPULATION,
        List.of("seed", "out"));
  }

  @Override
  public Integer call() throws IOException {
    SimulatedCatalogue sample = Simulation.write(home(), settings("simulate"), out());
    err().println("Simulated " + sample.simulated().size() + " stars: " + sample.truth());
    return Main.DONE;
  }
}
