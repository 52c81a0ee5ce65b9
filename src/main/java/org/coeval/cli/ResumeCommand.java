package org.coeval.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.coeval.run.Runner;
import picocli.CommandLine;

/** {@code coeval resume}. */
@CommandLine.Command(
    name = "resume",
    description =
        "Finishes a run that was stopped, or extends it with --realisations, from its folder"
            + " alone.",
    footer = {"%nExample:", "  coeval resume runs/m12 --realisations 100"})
final class ResumeCommand extends RunCommand {
  @CommandLine.Parameters(paramLabel = "RUN", description = "The run's folder.")
  Path folder = Path.of("");

  @Override
  List<String> keys() {
    return Options.RESUMING;
  }

  @Override
  public Integer call() throws IOException {
    return carryOut(
        progress -> Runner.resume(home(), folder, commandLine(), progress), settings("fit"));
  }
}
