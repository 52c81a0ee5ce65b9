package org.coeval.cli;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigUtil;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.coeval.edition.Editions;
import org.coeval.inference.ErrorBars;
import org.coeval.input.InputException;
import org.coeval.model.Companions;
import org.coeval.model.Model;
import org.coeval.problem.MemberOptions;
import org.coeval.settings.Settings;
import org.coeval.settings.StageSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Every option that is also a setting. An option's name is its key, so a command only lists the
 * keys it takes, and {@link #given} gathers what was given.
 */
final class Options {
  static final List<String> GRID = List.of("isochrones", "alpha");
  static final List<String> READING =
      List.of("diagram", "column", "where", "encoding", "system", "members");
  static final List<String> POPULATION =
      List.of(
          "magnitudes",
          "colours",
          "stages",
          "edition",
          "imf",
          "companions",
          "field-catalogue",
          "completeness-table",
          "colour-correction",
          "r-v",
          "extinction",
          "extinction-ratio");
  static final List<String> FITTING =
      List.of(
          "model",
          "prior",
          "fix",
          "range",
          "feh-prior",
          "parallax-zero-point",
          "clump",
          "agents",
          "generations",
          "error-bars",
          "samples",
          "literature");
  static final List<String> RESUMING =
      List.of("realisations", "threads", "timeout", "listen", "key", "json", "quiet", "no-report");
  static final List<String> RUNNING =
      Stream.concat(Stream.of("seed", "out", "resume"), RESUMING.stream()).toList();
  static final List<String> CLUSTER = List.of("age", "feh", "logz");
  static final List<String> RECIPE =
      List.of(
          "offset",
          "excess",
          "stars",
          "errors",
          "binaries",
          "field",
          "field-magnitudes",
          "membership-separation",
          "scatter",
          "wide-errors",
          "differential-reddening",
          "imf-slope",
          "completeness",
          "completeness-width",
          "parallax-error",
          "isochrone-error");

  /** Each key's label and help, as {@code LABEL | help}. A label with = takes named values. */
  private static final Config HELP = ConfigFactory.parseResources(Options.class, "options.conf");

  private Options() {}

  /** The keys of these groups, with {@code --config} and {@code --set}. */
  @SafeVarargs
  static List<String> withFile(List<String>... groups) {
    List<String> keys = new ArrayList<>();
    for (List<String> group : groups) {
      keys.addAll(group);
    }
    keys.addAll(List.of("config", "set"));
    return keys;
  }

  /** Gives a command, and those under it, the options of their keys. */
  static void addTo(CommandLine command) {
    if (command.getCommand() instanceof SettingsCommand own) {
      own.keys().forEach(key -> command.getCommandSpec().addOption(option(key)));
    }
    command.getSubcommands().values().forEach(Options::addTo);
  }

  /** The defaults of {@code section}, under any {@code --config} file. */
  static Settings fromFile(CommandSpec spec, String section, Editions editions) {
    Settings defaults = Settings.defaults(section, editions);
    OptionSpec file = spec.commandLine().getParseResult().matchedOption("--config");
    return file == null ? defaults : defaults.with(Path.of(file.<String>getValue()));
  }

  /** The settings that the command line gives. */
  static Map<String, Object> given(CommandSpec spec) {
    Map<String, Object> given = new TreeMap<>();
    for (OptionSpec option : spec.commandLine().getParseResult().matchedOptionsSet()) {
      String key = option.longestName().substring(2);
      if (key.equals("config")) {
        continue;
      }
      if (HELP.hasPath(key) && option.paramLabel().contains("=")) {
        option
            .<List<String>>getValue()
            .forEach(pair -> putPair(given, key, option.paramLabel(), pair));
      } else if (HELP.hasPath(key)) {
        Object value = option.getValue();
        Object set = given.put(key, value);
        if (set != null) {
          requireSame(key, set, value);
        }
      }
    }
    return given;
  }

  private static void putPair(Map<String, Object> given, String key, String label, String pair) {
    String[] parts = pair.split("=", 2);
    if (parts.length < 2 || parts[0].isBlank()) {
      throw new InputException("--%s %s: write it as %s.", key, pair, label);
    }
    String name = parts[0].strip();
    String path = key.equals("set") ? name : ConfigUtil.joinPath(key, name);
    Object earlier = given.put(path, parts[1]);
    if (earlier != null) {
      requireSame(key + " " + name, earlier, parts[1]);
    }
  }

  /** {@code --set} can give a key that its own option gives too. */
  private static void requireSame(String key, Object earlier, Object later) {
    if (!earlier.toString().equals(later.toString())) {
      throw new InputException("%s", RepeatedOptions.twice("--" + key, earlier, later));
    }
  }

  /** For the shell to complete; null leaves it to offer files. */
  private static @Nullable List<String> choices(String key) {
    return switch (key) {
      case "model" -> Editions.ALL.latest().models().stream().map(Model::toString).toList();
      case "members" -> Stream.of(MemberOptions.Mode.values()).map(Object::toString).toList();
      case "stages" -> StageSettings.CHOICES;
      case "error-bars" -> Stream.of(ErrorBars.values()).map(ErrorBars::toString).toList();
      case "companions" -> Stream.of(Companions.values()).map(Companions::toString).toList();
      default -> null;
    };
  }

  private static OptionSpec option(String key) {
    String[] parts = HELP.getString(key).split("\\|\\s", 2);
    String label = parts[0].strip();
    OptionSpec.Builder option = OptionSpec.builder("--" + key).description(parts[1]);
    if (label.isEmpty()) {
      return option.type(boolean.class).arity("0").initialValue(false).build();
    }
    boolean repeats = label.contains("=") || key.equals("where");
    return (repeats
            ? option.type(List.class).auxiliaryTypes(String.class)
            : option.type(String.class))
        .paramLabel(label)
        .completionCandidates(choices(key))
        .build();
  }
}
