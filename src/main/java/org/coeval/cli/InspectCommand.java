package org.coeval.cli;

import java.nio.file.Path;
import java.util.List;
import org.coeval.catalogue.Inspection;
import org.coeval.catalogue.InspectionReport;
import org.coeval.input.InputException;
import org.coeval.run.Inspector;
import org.coeval.settings.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code coeval inspect}. */
@Command(
    name = "inspect",
    description = "Shows how a catalogue is read: its format, the columns used, the rows dropped.",
    footer = {"%nExample:", "  coeval inspect gaia.vot --where 'ruwe<1.4'"})
final class InspectCommand extends SettingsCommand {
  @Parameters(paramLabel = "CATALOGUE", description = "A table of stars; - reads standard input.")
  Path catalogue = Path.of("-");

  @Option(
      names = "--show",
      paramLabel = "N",
      description = "How many stars to list (default: ${DEFAULT-VALUE}).")
  int starsShown = 10;

  @Override
  List<String> keys() {
    return Options.withFile(Options.READING, List.of("isochrones", "json"));
  }

  @Override
  public Integer call() {
    if (starsShown < 0) {
      throw new InputException("--show %d: give 0 or more.", starsShown);
    }
    Settings settings = settings("fit");
    Inspection inspection = Inspector.inspect(home(), catalogue, settings);
    InspectionReport report = new InspectionReport(inspection, starsShown);
    out().print(settings.isOn("json") ? report.json() : Terminal.harmless(report.text()));
    out().flush();
    inspection.catalogue().warnings().forEach(warning -> warn(warning, ""));
    return Main.DONE;
  }
}
