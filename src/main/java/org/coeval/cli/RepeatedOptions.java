package org.coeval.cli;

import java.util.List;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** An option that takes one value may be repeated with that value, but not with another. */
final class RepeatedOptions {
  private RepeatedOptions() {}

  /** Of a command and those under it. */
  static void check(ParseResult command) {
    for (OptionSpec option : command.matchedOptionsSet()) {
      List<String> values = option.originalStringValues().stream().distinct().toList();
      if (!option.isMultiValue() && values.size() > 1) {
        throw new ParameterException(
            command.commandSpec().commandLine(),
            twice(option.longestName(), values.get(0), values.get(1)));
      }
    }
    command.subcommands().forEach(RepeatedOptions::check);
  }

  static String twice(String option, Object first, Object second) {
    return option + " is given twice, as " + first + " and as " + second + ". Keep one.";
  }
}
