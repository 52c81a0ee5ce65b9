package org.coeval.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.coeval.run.WorkerRunner;
import picocli.CommandLine;

/** {@code coeval key}. */
@CommandLine.Command(
    name = "key",
    description = "Makes the secret key file that the machines of a run share.",
    footer = {"%nExample:", "  coeval key cluster.key"})
final class KeyCommand extends SettingsCommand {
  @CommandLine.Parameters(paramLabel = "FILE", description = "A new file.")
  Path file = Path.of("");

  @Override
  public Integer call() throws IOException {
    WorkerRunner.makeKey(file);
    out()
        .println(
            "Made " + file + ". Copy it to each machine, keep it private, and give it with --key.");
    return Main.DONE;
  }
}
