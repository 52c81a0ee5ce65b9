package org.coeval.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coeval.archive.Fetch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code coeval fetch}. */
@Command(
    name = "fetch",
    description = "Gets the Gaia DR3 stars about a cluster, by its name or its place.",
    footer = {"%nExample:", "  coeval fetch 'NGC 2420' --out ngc2420.vot"})
final class FetchCommand extends SettingsCommand {
  @Parameters(arity = "0..*", paramLabel = "NAME", description = "The cluster, as SIMBAD knows it.")
  List<String> words = new ArrayList<>();

  @Override
  List<String> keys() {
    return Options.withFile(List.of("position", "radius", "faintest", "out"));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Fetch.Saved saved =
        Fetch.stars(
            settings("fetch"),
            Optional.of(String.join(" ", words)).filter(name -> !name.isEmpty()),
            new TransferProgress(err()));
    out()
        .println(
            Terminal.harmless(
                "Saved "
                    + saved.rows()
                    + " stars in "
                    + saved.file()
                    + ", and the query in "
                    + saved.query()
                    + "."));
    return Main.DONE;
  }
}
