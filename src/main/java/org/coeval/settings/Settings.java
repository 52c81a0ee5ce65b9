package org.coeval.settings;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigResolveOptions;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.coeval.edition.Edition;
import org.coeval.edition.Editions;
import org.coeval.input.Choices;
import org.coeval.input.InputException;
import org.jspecify.annotations.Nullable;

/**
 * One command's settings: its options over a file over its part of reference.conf. A key has the
 * name of its option, and only keys that the defaults have are accepted. Immutable.
 */
public final class Settings {
  static final String EDITION = "edition";

  /** The origin of an edition that the user has not named. */
  private static final String UNNAMED = "the usual edition";

  /** Blocks whose names the user chooses. */
  private static final Set<String> OPEN_BLOCKS =
      Set.of(
          "column",
          "extinction",
          "fix",
          "form",
          "literature",
          "prior",
          "range",
          "sweep",
          "systems");

  /** Not at the root of the class path, where it would be read together with all of Akka's. */
  private static final Config REFERENCE =
      ConfigFactory.parseResources(Settings.class, "/org/coeval/reference.conf")
          .resolve(ConfigResolveOptions.noSystem());

  private final Config config;
  private final Editions editions;

  private Settings(Config config, Editions editions) {
    this.config = config;
    this.editions = editions;
  }

  /** The defaults of a command, which are {@code coeval.COMMAND} in reference.conf. */
  public static Settings defaults(String command) {
    return defaults(command, Editions.ALL);
  }

  /** The same, where a run may name one of these editions. */
  public static Settings defaults(String command, Editions editions) {
    Settings reference = new Settings(REFERENCE.getConfig("coeval." + command), editions);
    return reference.config.hasPathOrNull(EDITION) ? reference.under(editions.latest()) : reference;
  }

  /** The same for a stored run, whose own settings may name no edition. */
  public static Settings storedDefaults(String command, Editions editions) {
    return defaults(command, editions).under(editions.oldest());
  }

  public Editions editions() {
    return editions;
  }

  public Edition edition() {
    return get(EDITION).as(editions::named);
  }

  /** Under the edition of {@code other}, unless the user has named one. */
  public Settings orEditionOf(Settings other) {
    return config.hasPath(EDITION)
            && config.getValue(EDITION).origin().description().equals(UNNAMED)
        ? under(other.edition())
        : this;
  }

  private Settings under(Edition edition) {
    return with(ConfigFactory.parseMap(Map.of(EDITION, edition.number()), UNNAMED));
  }

  /** These settings, overridden by a HOCON file. */
  public Settings with(Path file) {
    return with(SettingsFile.read(file));
  }

  /** These settings, overridden by values whose keys are paths such as {@code limits.rows}. */
  public Settings with(Map<String, ?> values) {
    try {
      return with(ConfigFactory.parseMap(values));
    } catch (ConfigException e) {
      throw new InputException("these are not valid settings: %s", e.getMessage()).causedBy(e);
    }
  }

  /** These settings, overridden by what {@link #render} wrote. */
  public Settings withText(String rendered) {
    return with(SettingsFile.readText(rendered));
  }

  /** With these keys left to Coeval's choice. */
  public Settings without(List<String> keys) {
    Map<String, @Nullable Object> nulls = new HashMap<>();
    keys.forEach(key -> nulls.put(key, null));
    return with(nulls);
  }

  Settings with(Config layer) {
    check("", layer.root(), config.root());
    return new Settings(layer.withFallback(withoutConflicts(config, layer)), editions);
  }

  /** A setting that always has a value. */
  public Setting get(String key) {
    return find(key)
        .orElseThrow(
            () -> new InputException("the setting %s needs a value. Give --%s.", key, key));
  }

  /** A setting that may be null, which leaves the choice to Coeval. */
  public Optional<Setting> find(String key) {
    return config.hasPath(key)
        ? Optional.of(new Setting(key, config.getValue(key)))
        : Optional.empty();
  }

  /** Whether a flag is set; one that is null is not. */
  public boolean isOn(String key) {
    return find(key).map(Setting::flag).orElse(false);
  }

  /** The values that differ from those of {@code usual}, as text by key. */
  public SortedMap<String, String> changedFrom(Settings usual) {
    SortedMap<String, String> changed = new TreeMap<>();
    for (Map.Entry<String, ConfigValue> entry : config.entrySet()) {
      String key = entry.getKey();
      String text = new Setting(key, entry.getValue()).text();
      if (!usual.find(key).map(Setting::text).equals(Optional.of(text))) {
        changed.put(key, text);
      }
    }
    return changed;
  }

  /** These settings, overridden by those inside one of their blocks that are not null. */
  public Settings block(String key) {
    Config inner = config.getConfig(key);
    for (String name : config.getObject(key).keySet()) {
      if (inner.getIsNull(name) && config.hasPath(name)) {
        inner = inner.withoutPath(name);
      }
    }
    return new Settings(inner.withFallback(config), editions);
  }

  Config config() {
    return config;
  }

  /** As HOCON that reads back to the same settings. */
  public String render() {
    return config
        .root()
        .render(
            ConfigRenderOptions.defaults()
                .setJson(false)
                .setOriginComments(false)
                .setComments(false));
  }

  private static void check(String prefix, ConfigObject given, ConfigObject known) {
    for (Map.Entry<String, ConfigValue> entry : new TreeMap<>(given).entrySet()) {
      String name = entry.getKey();
      Setting setting = new Setting(prefix + name, entry.getValue());
      ConfigValue model = known.get(name);
      if (model == null) {
        throw setting.mistake(
            "there is no such setting." + Choices.suggestion(name, new TreeSet<>(known.keySet())));
      }
      if (model instanceof ConfigObject block) {
        if (!(entry.getValue() instanceof ConfigObject inner)) {
          throw setting.mistake("give a block here, such as " + name + " { NAME = VALUE }.");
        }
        if (!OPEN_BLOCKS.contains(name)) {
          check(prefix + name + ".", inner, block);
        }
      }
    }
  }

  /** A fix clears a lower layer's prior and range, and feh its logz; and the other way round. */
  private static Config withoutConflicts(Config lower, Config higher) {
    Config kept = lower;
    for (Map.Entry<String, ConfigValue> entry : higher.entrySet()) {
      List<String> path = ConfigUtil.splitPath(entry.getKey());
      if (path.size() == 2 && List.of("fix", "prior", "range").contains(path.get(0))) {
        for (String rival :
            path.get(0).equals("fix") ? List.of("prior", "range") : List.of("fix")) {
          kept = kept.withoutPath(ConfigUtil.joinPath(rival, path.get(1)));
        }
      } else if (entry.getKey().matches("(simulate\\.)?(feh|logz)")) {
        String other =
            entry.getKey().endsWith("feh")
                ? entry.getKey().replace("feh", "logz")
                : entry.getKey().replace("logz", "feh");
        kept = kept.withValue(other, ConfigValueFactory.fromAnyRef(null));
      }
    }
    return kept;
  }
}
