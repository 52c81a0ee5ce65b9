package org.coeval.archive;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.coeval.catalogue.Catalogue;
import org.coeval.catalogue.CsvWriter;
import org.coeval.input.Choices;
import org.coeval.input.InputException;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.isochrone.store.Download;
import org.coeval.isochrone.store.Downloader;
import org.coeval.isochrone.store.GridLibrary;
import org.coeval.isochrone.store.ImportOptions;
import org.coeval.network.Client;
import org.coeval.numeric.Lazy;
import org.coeval.photometry.PhotometricSystems;
import org.coeval.settings.GridSettings;
import org.coeval.settings.NetworkSettings;
import org.coeval.settings.Setting;
import org.coeval.settings.Settings;

/** Fetches isochrones, and knows which to fetch for a diagram. */
public final class Downloads {
  private static final String PARSEC = "parsec";
  private static final String USUAL_SYSTEM = "gaia-edr3";

  /** The names that differ between the table of photometric systems and {@code --system}. */
  private static final Map<String, String> AS_ASKED =
      Map.of("gaia-dr3", USUAL_SYSTEM, "johnson", "ubvri");

  private static final Supplier<Set<String>> OFFERED =
      new Lazy<>(
          () ->
              Settings.defaults("isochrones-download")
                  .block("families." + PARSEC)
                  .get("systems")
                  .entries()
                  .keySet());

  /** A grid, and what {@code --isochrones} calls it. */
  public record Installed(String name, IsochroneGrid grid) {}

  private Downloads() {}

  /** Fetches one of the settings' {@code families} and keeps it as a grid. */
  public static Installed install(
      GridLibrary grids,
      Settings settings,
      String family,
      Optional<String> name,
      Client.Progress progress)
      throws IOException, InterruptedException {
    String known = Choices.named("family", family, settings.get("families").entries().keySet());
    Settings source = settings.block("families." + known);
    Client client = NetworkSettings.client(settings, progress);
    List<URI> addresses = NetworkSettings.addresses(source.get("addresses"));
    String only = source.get("only").text();
    boolean corrected = settings.find("corrections").isPresent();
    // With corrections, the system is theirs, and the family's own bands are dropped.
    Optional<Setting> system = settings.find("system").filter(any -> !corrected);
    ImportOptions options =
        corrected
            ? GridSettings.importing(settings, grids, Map.of(), only)
            : new ImportOptions(Map.of(), only, GridSettings.largestUnpacked(settings));
    // Before the download, which may take an hour.
    options.readCorrections();
    String suffix = corrected ? "-corrected" : "";
    // An address for PARSEC is that of an archive of its tables, as a colleague may keep.
    if (known.equals(PARSEC) && addresses.isEmpty()) {
      String chosen =
          system
              .map(
                  given ->
                      given.as(
                          text ->
                              Choices.named(
                                  "system",
                                  AS_ASKED.getOrDefault(text, text),
                                  source.get("systems").entries().keySet())))
              .orElse(USUAL_SYSTEM);
      String own = name.orElse(nameFor(chosen) + suffix);
      return new Installed(own, form(client, source, chosen).install(grids, own, options));
    }
    if (system.isPresent()) {
      throw system
          .get()
          .mistake(
              "only PARSEC's form offers a choice of systems. For another family, give"
                  + " --corrections too.");
    }
    Download download =
        new Download(
            addresses, source.find("sha256").map(Setting::text), source.get("page").text());
    return new Installed(
        name.orElse(known + suffix),
        new Downloader(client).install(download, grids, name.orElse(known + suffix), options));
  }

  /**
   * A sentence with the command that gets a grid in these bands, and a space before it; empty if
   * none does.
   */
  public static String advice(Catalogue stars) {
    return Stream.concat(stars.passbands().systems().stream(), PhotometricSystems.ALL.stream())
        .filter(system -> stars.diagram().bands().stream().allMatch(system::has))
        .map(system -> AS_ASKED.getOrDefault(system.name(), system.name()))
        .filter(OFFERED.get()::contains)
        .findFirst()
        .map(
            system ->
                " To get a grid in these bands, run: coeval isochrones download parsec"
                    + (system.equals(USUAL_SYSTEM) ? "" : " --system " + system)
                    + ". Then give --isochrones "
                    + nameFor(system)
                    + ".")
        .orElse("");
  }

  private static String nameFor(String system) {
    return system.equals(USUAL_SYSTEM) ? PARSEC : PARSEC + "-" + system;
  }

  private static ParsecForm form(Client client, Settings source, String system) {
    Map<String, String> fields = fields(source.get("form"));
    fields.put(
        FormPage.SYSTEM,
        Objects.requireNonNull(source.get("systems").entries().get(system)).text());
    List<String> metallicities =
        source.get("metallicities").items().stream()
            .map(one -> CsvWriter.number(one.number()))
            .distinct()
            .toList();
    if (metallicities.isEmpty()) {
      throw new InputException("families.parsec.metallicities is empty. Give at least one.");
    }
    return new ParsecForm(
        client,
        NetworkSettings.addresses(source.get("form-addresses")),
        fields(source.get("form-defaults")),
        fields,
        metallicities);
  }

  private static Map<String, String> fields(Setting block) {
    Map<String, String> fields = new TreeMap<>();
    block.entries().forEach((field, value) -> fields.put(field, value.text()));
    return fields;
  }
}
