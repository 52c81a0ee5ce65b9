package org.coeval.cli;

import java.io.IOException;
import java.util.List;
import org.coeval.run.Lender;
import org.coeval.run.Provenance;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** {@code coeval worker}. */
@CommandLine.Command(
    name = "worker",
    description = "Lends this machine to a fit, campaign or resume that was started with --listen.",
    modelTransformer = WorkerCommand.Keys.class,
    footer = {"%nExample:", "  coeval worker --join alpha:2552 --key cluster.key"})
final class WorkerCommand extends SettingsCommand {
  /** The options that it takes. */
  static final class Keys implements CommandLine.IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec spec) {
      return Options.add(spec, List.of(List.of("join", "key", "threads", "host", "wait", "log")));
    }
  }

  @Override
  public Integer call() throws IOException {
    Lender.serve(home(), settings("worker"), Provenance.version(), err()::println);
    return Main.DONE;
  }
}
