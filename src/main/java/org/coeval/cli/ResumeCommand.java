package org.coeval.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.coeval.api.Runner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** {@code coeval resume}. */
@CommandLine.Command(
    name = "resume",
    description = "Finishes a run that was stopped, or extends it, from its folder alone.",
    footer = {"%nExample:", "  coeval resume runs/m12 --realisations 100"})
final class ResumeCommand extends RunCommand {
  @CommandLine.Parameters(paramLabel = "RUN", description = "The run's folder.")
  Path folder = Path.of("");

  @Option(
      names = "--realisations",
      paramLabel = "N",
      description = "Extends every case to this many.")
  @Nullable String realisations;

  @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
  @Nullable String threads;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "How long one inversion may take before it counts as stuck.")
  @Nullable String timeout;

  @Option(
      names = "--listen",
      paramLabel = "HOST:PORT",
      description = "Lets workers join at this address.")
  @Nullable String listen;

  @Option(names = "--key", paramLabel = "FILE", description = "The key that the machines share.")
  @Nullable String key;

  @Option(
      names = "--json",
      description = "Prints result.json, and nothing else, on standard output.")
  boolean json;

  @Override
  public Integer call() throws IOException {
    return report(progress -> Runner.resume(home(), folder, commandLine(), progress), json);
  }
}
