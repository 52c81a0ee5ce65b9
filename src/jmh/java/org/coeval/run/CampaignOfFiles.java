package org.coeval.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.coeval.Bench;
import org.coeval.isochrone.store.GridLibrary;
import org.coeval.isochrone.store.ImportOptions;
import org.coeval.plan.Command;
import org.coeval.plan.Home;
import org.coeval.plan.Plan;
import org.coeval.plan.Progress;
import org.coeval.plan.Run;
import org.coeval.settings.Settings;
import org.coeval.store.Json;

/** A campaign of real catalogues, without realisations or a report, in a scratch folder. */
final class CampaignOfFiles implements Progress {
  private final Path folder = Bench.create().folder();
  private final Map<String, Object> settings =
      new HashMap<>(
          Map.of("realisations", 0, "no-report", true, "out", folder.resolve("run").toString()));
  private final List<Map<String, ?>> cases = new ArrayList<>();

  /** Each of {@code more} is a SETTING=VALUE for every case. */
  CampaignOfFiles(String... more) throws IOException {
    Stream.of(more).map(pair -> pair.split("=", 2)).forEach(pair -> settings.put(pair[0], pair[1]));
  }

  /** Imports published tables, and returns the grid's file. */
  Path grid(String name, Path tables, ImportOptions options) {
    new GridLibrary(folder).add(name, tables, options);
    return folder.resolve(name + ".grid");
  }

  void add(Map<String, ?> settingsOfCase) {
    cases.add(settingsOfCase);
  }

  /** Prints the time, and returns the cases of result.json. */
  JsonNode run() throws IOException {
    Home home = new Home(folder);
    long start = System.nanoTime();
    Plan plan =
        Plans.of(
            home,
            Command.CAMPAIGN,
            Settings.defaults("campaign").with(settings).with(Map.of("cases", cases)),
            Map.of());
    Run run = Runner.start(home, plan, this);
    Bench.print(
        "%d catalogues in %.0f s, in %s",
        cases.size(), (System.nanoTime() - start) / 1e9, run.folder());
    return Json.read(run.json()).get("cases");
  }

  @Override
  public void note(String message) {}

  @Override
  public void began(Path made, long done, long total) {}

  @Override
  public void advanced() {}
}
