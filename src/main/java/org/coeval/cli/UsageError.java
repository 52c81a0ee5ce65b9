package org.coeval.cli;

import java.util.TreeSet;
import org.coeval.input.Choices;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Words a mistake in the command line, with what was probably meant. */
final class UsageError {
  private UsageError() {}

  static String of(ParameterException mistake) {
    CommandSpec command = mistake.getCommandLine().getCommandSpec();
    String cause = String.valueOf(mistake.getMessage());
    if (mistake instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      if (unmatched.isUnknownOption()) {
        String name = word.split("=", 2)[0];
        cause =
            "there is no option "
                + name
                + "."
                + Choices.suggestion(name, new TreeSet<>(command.optionsMap().keySet()));
      } else if (!command.subcommands().isEmpty()) {
        cause =
            "there is no command '"
                + word
                + "'."
                + Choices.suggestion(word, command.subcommands().keySet());
      } else {
        cause = "'" + word + "' is one word too many. Put quotes round a value that holds a space.";
      }
    } else if (!command.subcommands().isEmpty() && cause.startsWith("Missing")) {
      cause = "name a command: " + String.join(", ", command.subcommands().keySet()) + ".";
    }
    return "coeval: " + cause + "\nSee " + command.qualifiedName() + " --help.";
  }
}
