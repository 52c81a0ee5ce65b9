package org.coeval.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.coeval.run.Command;
import org.coeval.run.Plan;
import org.coeval.settings.Settings;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** {@code coeval demo}. */
@CommandLine.Command(
    name = "demo",
    description = "Simulates a cluster, fits it and prints the input beside the result.",
    modelTransformer = DemoCommand.Keys.class,
    footer = {"%nExample:", "  coeval demo --seed 7 --set simulate.age=4"})
final class DemoCommand extends RunCommand {
  /** The options that it takes. */
  static final class Keys implements CommandLine.IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec spec) {
      return Options.add(spec, List.of(Options.GRID, Options.FITTING, Options.RUNNING));
    }
  }

  @Override
  public Integer call() throws IOException {
    Settings settings = settings("demo");
    return start(Plan.of(home(), Command.DEMO, settings, Map.of()));
  }
}
