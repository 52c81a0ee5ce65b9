package org.coeval.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.coeval.run.Runner;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** {@code coeval resume}. */
@CommandLine.Command(
    name = "resume",
    description =
        "Finishes a run that was stopped, or extends it with --realisations, from its folder"
            + " alone.",
    modelTransformer = ResumeCommand.Keys.class,
    footer = {"%nExample:", "  coeval resume runs/m12 --realisations 100"})
final class ResumeCommand extends RunCommand {
  @CommandLine.Parameters(paramLabel = "RUN", description = "The run's folder.")
  Path folder = Path.of("");

  /** The options that it takes. None may change what the journal holds. */
  static final class Keys implements CommandLine.IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec spec) {
      return Options.addOnly(spec, Options.RESUMING);
    }
  }

  @Override
  public Integer call() throws IOException {
    return carryOut(
        progress -> Runner.resume(home(), folder, commandLine(), progress), settings("fit"));
  }
}
