package org.coeval.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.coeval.plan.Command;
import org.coeval.run.Plans;
import org.coeval.settings.Settings;
import picocli.CommandLine;

/** {@code coeval demo}. */
@CommandLine.Command(
    name = "demo",
    description = "Simulates a cluster, fits it and prints the input beside the result.",
    footer = {"%nExample:", "  coeval demo --seed 7 --set simulate.age=4"})
final class DemoCommand extends RunCommand {
  @Override
  List<String> keys() {
    return Options.withFile(Options.GRID, Options.FITTING, Options.RUNNING);
  }

  @Override
  public Integer call() throws IOException {
    Settings settings = settings("demo");
    return start(Plans.of(home(), Command.DEMO, settings, Map.of()));
  }
}
