package org.coeval.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.coeval.run.Status;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** {@code coeval status}. */
@CommandLine.Command(
    name = "status",
    description = "Says how far a run has come.",
    footer = {"%nExample:", "  coeval status runs/m12"})
final class StatusCommand extends SettingsCommand {
  @CommandLine.Parameters(paramLabel = "RUN", description = "The run's folder.")
  Path folder = Path.of("");

  @Option(names = "--json", description = "Prints JSON.")
  boolean json;

  @Override
  public Integer call() throws IOException {
    Status status = Status.of(folder);
    if (json) {
      out().print(status.toJson());
      return Main.DONE;
    }
    out().println("This " + status.command() + " is " + status.state() + ".");
    for (Status.Line line : status.cases()) {
      out()
          .println(
              "  "
                  + Terminal.harmless(line.name())
                  + ": "
                  + line.finished()
                  + " of "
                  + line.total()
                  + " fits done"
                  + (line.failed() > 0 ? ", " + line.failed() + " failed" : ""));
    }
    status
        .nodes()
        .forEach(node -> out().println("  On " + node + ", " + node.finished() + " done"));
    if (status.state() == Status.State.STOPPED) {
      out().println("Go on with: " + ConsoleProgress.resumeCommand(folder));
    }
    return Main.DONE;
  }
}
