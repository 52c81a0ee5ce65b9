package org.coeval.settings;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.coeval.input.InputException;
import org.coeval.store.CaseName;

/**
 * Expands a campaign into its cases. From weakest to strongest, a case's settings come from the
 * defaults, the top of the file, the case itself, the command line and its sweep.
 */
public final class CampaignFile {
  private static final int MOST_CASES = 10_000;

  /** The keys that hold for the whole run and so cannot differ between cases. */
  private static final List<String> WHOLE_RUN =
      List.of(
          "threads",
          "out",
          "resume",
          "json",
          "timeout",
          "listen",
          "key",
          "quiet",
          "no-report",
          "cases",
          Settings.EDITION);

  /** One case, ready to be read. */
  public record Entry(CaseName name, Settings settings) {}

  private CampaignFile() {}

  /** Checks the keys of every case, and multiplies out the sweeps. */
  public static List<Entry> expand(Settings shared, Map<String, ?> commandLine) {
    Setting list = shared.get("cases");
    if (list.items().isEmpty()) {
      throw new InputException(
          "the campaign has no cases. Add some: cases = [ { name = first, simulate.age = 10 } ]");
    }
    Settings base = shared.with(Map.of("cases", List.of()));
    List<Entry> entries = new ArrayList<>();
    Set<String> names = new HashSet<>();
    int position = 0;
    for (Setting item : list.items()) {
      position++;
      Config own = item.block();
      refuseWholeRunKeys(own);
      if (own.hasPath("catalogue") && own.hasPath("simulate")) {
        throw item.mistake("a case has either a catalogue or a simulate block, not both.");
      }
      Settings settings = base.with(own).with(commandLine);
      String group = settings.find("name").map(Setting::text).orElse("case " + position);
      String stem = settings.find("group").map(Setting::text).orElse(group);
      for (Entry entry : sweep(new Entry(new CaseName(stem, group), settings))) {
        if (!names.add(entry.name.full())) {
          throw item.mistake("two cases are named '" + entry.name + "'. Give each its own name.");
        }
        entries.add(entry);
      }
      if (entries.size() > MOST_CASES) {
        throw item.mistake("that makes over " + MOST_CASES + " cases. Split the campaign.");
      }
    }
    return entries;
  }

  /** The campaign with its cases written out in full, which expands to the same cases. */
  public static Settings flatten(Settings shared, List<Entry> entries) {
    List<ConfigObject> cases = new ArrayList<>();
    for (Entry entry : entries) {
      Config config =
          entry
              .settings
              .with(Map.of("name", entry.name.full(), "group", entry.name.group()))
              .config();
      config = config.hasPath("catalogue") ? config.withoutPath("simulate") : config;
      cases.add(
          WHOLE_RUN.stream()
              .reduce(config, Config::withoutPath, (a, b) -> a)
              .withoutPath("sweep")
              .root());
    }
    Settings whole = Settings.defaults("campaign", shared.editions());
    for (String key : WHOLE_RUN) {
      whole = whole.with(shared.config().withOnlyPath(key));
    }
    return whole.with(ConfigValueFactory.fromIterable(cases).atKey("cases"));
  }

  /** Every combination. Keys go in the order of their lines, and the last changes fastest. */
  private static List<Entry> sweep(Entry whole) {
    Config sweep = whole.settings.get("sweep").block();
    refuseWholeRunKeys(sweep);
    List<Entry> entries = List.of(whole);
    List<Map.Entry<String, ConfigValue>> axes = new ArrayList<>(sweep.entrySet());
    axes.sort(
        Comparator.comparingInt(
                (Map.Entry<String, ConfigValue> axis) -> axis.getValue().origin().lineNumber())
            .thenComparing(Map.Entry::getKey));
    for (Map.Entry<String, ConfigValue> axis : axes) {
      String key = axis.getKey();
      Setting given = new Setting("sweep." + key, axis.getValue());
      if (!(axis.getValue() instanceof ConfigList values) || values.isEmpty()) {
        throw given.mistake("give a list of values to sweep over, such as [0, 0.3].");
      }
      if ((long) entries.size() * values.size() > MOST_CASES) {
        throw given.mistake("that makes over " + MOST_CASES + " cases. Split the campaign.");
      }
      List<Entry> wider = new ArrayList<>();
      for (Entry entry : entries) {
        for (ConfigValue value : values) {
          String label = entry.name.full() + ", " + key + "=" + new Setting(key, value).text();
          wider.add(
              new Entry(
                  new CaseName(entry.name.group(), label), entry.settings.with(value.atPath(key))));
        }
      }
      entries = wider;
    }
    return entries;
  }

  private static void refuseWholeRunKeys(Config config) {
    for (String key : WHOLE_RUN) {
      if (config.hasPath(key)) {
        throw new Setting(key, config.getValue(key))
            .mistake("this holds for the whole run. Put it at the top of the file.");
      }
    }
  }
}
