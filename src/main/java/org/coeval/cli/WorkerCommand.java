package org.coeval.cli;

import java.io.IOException;
import java.util.List;
import org.coeval.run.WorkerRunner;
import org.coeval.store.Provenance;
import picocli.CommandLine;

/** {@code coeval worker}. */
@CommandLine.Command(
    name = "worker",
    description =
        "Lends this machine to a fit, survey, campaign or resume that was started with --listen.",
    footer = {"%nExample:", "  coeval worker --join alpha:2552 --key cluster.key"})
final class WorkerCommand extends SettingsCommand {
  @Override
  List<String> keys() {
    return Options.withFile(List.of("join", "key", "threads", "host", "wait", "log"));
  }

  @Override
  public Integer call() throws IOException {
    WorkerRunner.serve(home(), settings("worker"), Provenance.version(), err()::println);
    return Main.DONE;
  }
}
