package org.coeval.cli;

import picocli.AutoComplete;
import picocli.CommandLine;

/** {@code coeval completion}. */
@CommandLine.Command(
    name = "completion",
    description = "Prints a script that completes commands and options in bash and zsh.",
    footer = {"%nExample:", "  source <(coeval completion)"})
final class CompletionCommand extends SettingsCommand {
  @Override
  public Integer call() {
    out().print(AutoComplete.bash("coeval", main().commandLine("")));
    return Main.DONE;
  }
}
