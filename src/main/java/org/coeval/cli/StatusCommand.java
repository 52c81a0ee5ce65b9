package org.coeval.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.coeval.input.Plural;
import org.coeval.plan.Command;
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
    (status.command() == Command.SURVEY
            ? Stream.of(count(status.cases()))
            : status.cases().stream().map(StatusCommand::describe))
        .forEach(out()::println);
    status
        .nodes()
        .forEach(node -> out().println("  On " + node + ", " + node.finished() + " done"));
    if (status.state() == Status.State.STOPPED) {
      out().println("Go on with: " + ConsoleProgress.resumeCommand(folder));
    }
    return Main.DONE;
  }

  private static String describe(Status.Line line) {
    return "  "
        + Terminal.harmless(line.name())
        + ": "
        + line.finished()
        + " of "
        + Plural.of(line.total(), "fit")
        + " done"
        + failures(line.failed());
  }

  /** A survey has too many clusters to list. */
  private static String count(List<Status.Line> clusters) {
    long done =
        clusters.stream()
            .filter(one -> one.finished() > 0 && one.finished() + one.failed() == one.total())
            .count();
    return "  "
        + done
        + " of "
        + Plural.of(clusters.size(), "cluster")
        + " done"
        + failures(
            clusters.stream().filter(one -> one.finished() == 0 && one.failed() > 0).count());
  }

  private static String failures(long count) {
    return count > 0 ? ", " + count + " failed" : "";
  }
}
