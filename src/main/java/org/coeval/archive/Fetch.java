package org.coeval.archive;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.coeval.files.WholeFile;
import org.coeval.input.InputException;
import org.coeval.network.Client;
import org.coeval.numeric.Interval;
import org.coeval.settings.GridSettings;
import org.coeval.settings.MemberSettings;
import org.coeval.settings.NetworkSettings;
import org.coeval.settings.Setting;
import org.coeval.settings.Settings;

/** Gets the Gaia stars about a cluster. */
public final class Fetch {
  /** The query is kept beside the table, under its name and this. */
  private static final String QUERY_ENDING = ".adql";

  private static final Interval RADII = new Interval(0.001, 30);
  private static final Interval MAGNITUDES = new Interval(3, 22);

  /** A table that has been saved. */
  public record Saved(Path file, long rows, Path query) {}

  private Fetch() {}

  /** By the name, or else by the settings' position. Nothing is overwritten. */
  public static Saved stars(Settings settings, Optional<String> name, Client.Progress progress)
      throws IOException, InterruptedException {
    Optional<Target> placed = settings.find("position").map(given -> given.as(Fetch::position));
    if (placed.isPresent() == name.filter(given -> !given.isBlank()).isPresent()) {
      throw new InputException(
          "give either a cluster's name or --position RA,DEC, as in: coeval fetch 'NGC 2420'");
    }
    Optional<Double> radius = settings.find("radius").map(given -> given.number(RADII));
    double faintest = settings.get("faintest").number(MAGNITUDES);
    Path file =
        settings.find("out").map(Setting::path).orElseGet(() -> Path.of(fileName(name.orElse(""))));
    Path queryFile = file.resolveSibling(file.getFileName() + QUERY_ENDING);
    for (Path target : List.of(file, queryFile)) {
      if (Files.exists(target)) {
        throw new InputException("%s is there already. Give another --out, or delete it.", target);
      }
    }
    // Before the download, which may take an hour.
    requireFolder(file);
    Client client = NetworkSettings.client(settings, progress);
    TapService archive =
        new TapService(
            client,
            NetworkSettings.addresses(settings.get("archive")),
            NetworkSettings.seconds(settings, "pause-seconds", 0).plusMillis(100),
            NetworkSettings.seconds(settings, "job-seconds", 1),
            GridSettings.largestUnpacked(settings));
    ConeDownload.Limits limits =
        new ConeDownload.Limits(
            settings.get("limits.rows").whole(1, Integer.MAX_VALUE),
            settings.get("part-rows").whole(2, Integer.MAX_VALUE));

    Target target =
        placed.isPresent()
            ? placed.get()
            : new Sesame(client, NetworkSettings.addresses(settings.get("sesame")))
                .resolve(name.orElseThrow());
    if (radius.isEmpty() && target.parallax().isEmpty()) {
      progress.note(
          (placed.isPresent() ? "A position gives no distance" : "Sesame gives no parallax")
              + ", so "
              + Target.guessedRadius());
    }
    ConePart cone =
        target.cone(settings.get("table").text(), radius.orElse(target.radius()), faintest);
    String query = cone.query();
    progress.note(query.strip());
    try {
      long rows = ConeDownload.save(archive, cone, limits, file, progress);
      WholeFile.write(queryFile, out -> out.write(query.getBytes(StandardCharsets.UTF_8)));
      return new Saved(file, rows, queryFile);
    } catch (InputException e) {
      throw new InputException(
              "Cannot fetch the stars: %s%nNothing was saved. To do it by hand, run the query above"
                  + " at %s, and save the result as a VOTable. Sign in first, or the archive may"
                  + " cut it short.",
              e.getMessage(), settings.get("page").text())
          .causedBy(e);
    }
  }

  /** Refuses a file whose folder could not be made, or written to. */
  private static void requireFolder(Path file) {
    Path folder = file.toAbsolutePath();
    while (!Files.exists(folder) && folder.getParent() != null) {
      folder = folder.getParent();
    }
    if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw new InputException(
          "%s is not a folder that you can write to. Give another --out.", folder);
    }
  }

  private static Target position(String text) {
    List<Double> place = MemberSettings.pair(text, "RA,DEC in degrees");
    return new Target(place.get(0), place.get(1), OptionalDouble.empty());
  }

  /** Only its letters and digits, since a name may be any text. */
  private static String fileName(String name) {
    String plain = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    return (plain.isEmpty() ? "stars" : plain) + ".vot";
  }
}
