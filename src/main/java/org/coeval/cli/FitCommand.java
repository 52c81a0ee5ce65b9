package org.coeval.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.coeval.plan.Command;
import org.coeval.run.Plans;
import org.coeval.settings.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

/** {@code coeval fit}. */
@CommandLine.Command(
    name = "fit",
    description = "Fits the stars of a catalogue.",
    footer = {
      "%nExample:",
      "  coeval fit m12.tsv --isochrones yale-yonsei --alpha 0.3 --diagram V,V-I --magnitudes 13:20"
          + " \\",
      "    --prior feh=-1.37+-0.1 --prior ebv=0.19+-0.03 --prior modulus=13.54+-0.04"
    })
final class FitCommand extends RunCommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "CATALOGUE",
      description = "A table of stars; - reads standard input.")
  @Nullable String catalogue;

  @Override
  List<String> keys() {
    return Options.withFile(
        Options.GRID, Options.READING, Options.POPULATION, Options.FITTING, Options.RUNNING);
  }

  @Override
  public Integer call() throws IOException {
    Settings settings = settings("fit");
    if (catalogue != null) {
      settings = settings.with(Map.of("catalogue", catalogue));
    }
    return start(Plans.of(home(), Command.FIT, settings, Map.of()));
  }
}
