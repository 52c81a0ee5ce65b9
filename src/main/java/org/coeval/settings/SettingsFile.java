package org.coeval.settings;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigIncludeContext;
import com.typesafe.config.ConfigIncluder;
import com.typesafe.config.ConfigIncluderClasspath;
import com.typesafe.config.ConfigIncluderFile;
import com.typesafe.config.ConfigIncluderURL;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigResolveOptions;
import com.typesafe.config.ConfigSyntax;
import com.typesafe.config.ConfigValue;
import java.io.File;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.coeval.input.InputException;
import org.coeval.input.SmallText;

/** Reads a user's HOCON file. It may include other files, but reaches no network or environment. */
final class SettingsFile {
  private static final int DEEPEST_INCLUDE = 10;
  private static final int MOST_INCLUDES = 10_000;
  private static final int LARGEST_MEGABYTES = 64;
  private static final String ORIGIN = "settings file ";

  private int includes;
  private long characters;
  private int appends;

  private SettingsFile() {}

  static Config read(Path file) {
    try {
      SettingsFile reader = new SettingsFile();
      Config unresolved = reader.parse(file, 0);
      SettingsLimits.checkGrowth(file, unresolved, reader.appends);
      return unresolved.resolve(ConfigResolveOptions.noSystem());
    } catch (ConfigException e) {
      throw new InputException(
              "%s\n"
                  + "Put quotes round a value that holds a comma, colon or plus, as in \"13:20\"."
                  + " Give each key a value.",
              String.valueOf(e.getMessage()).replaceFirst(" \\(if you intended.*", ""))
          .causedBy(e);
    } catch (StackOverflowError e) {
      throw new InputException(
              "%s nests substitutions deeper than Java's stack allows. Write the values out.", file)
          .causedBy(e);
    }
  }

  /** Text that is no file, and so may include none. */
  static Config readText(String text) {
    ConfigParseOptions options =
        ConfigParseOptions.defaults()
            .setIncluder(
                new LocalIncluder(new SettingsFile(), Path.of("settings"), DEEPEST_INCLUDE));
    return ConfigFactory.parseString(text, options).resolve(ConfigResolveOptions.noSystem());
  }

  private Config parse(Path file, int depth) {
    if (depth > DEEPEST_INCLUDE) {
      throw new InputException("%s includes itself, directly or through other files.", file);
    }
    String text =
        String.join(
            "\n", SmallText.lines(file, SmallText.load(file, "settings file", LARGEST_MEGABYTES)));
    characters += text.length();
    if (++includes > MOST_INCLUDES || characters > LARGEST_MEGABYTES << 20) {
      throw new InputException(
          "%s: includes are limited to %,d files and %d MB in all.",
          file, MOST_INCLUDES, LARGEST_MEGABYTES);
    }
    SettingsLimits.checkNesting(file, text);
    appends += text.split("\\+=", -1).length - 1;
    return ConfigFactory.parseString(
        text,
        ConfigParseOptions.defaults()
            .setSyntax(ConfigSyntax.CONF)
            .setOriginDescription(ORIGIN + file)
            .setIncluder(new LocalIncluder(this, file, depth)));
  }

  /** The file that a value was given in, unless it came from elsewhere. */
  static Optional<Path> of(ConfigValue value) {
    String origin = value.origin().withLineNumber(-1).description();
    return origin.startsWith(ORIGIN)
        ? Optional.of(Path.of(origin.substring(ORIGIN.length())))
        : Optional.empty();
  }

  private record LocalIncluder(SettingsFile reader, Path from, int depth)
      implements ConfigIncluder, ConfigIncluderFile, ConfigIncluderURL, ConfigIncluderClasspath {
    @Override
    public ConfigIncluder withFallback(ConfigIncluder fallback) {
      return this;
    }

    @Override
    public ConfigObject include(ConfigIncludeContext context, String what) {
      if (what.contains("://")) {
        throw refusal(what);
      }
      Path file =
          Stream.of("", ".conf", ".json")
              .map(ending -> from.resolveSibling(what + ending))
              .filter(Files::isRegularFile)
              .findFirst()
              .orElse(from.resolveSibling(what));
      return reader.parse(file, depth + 1).root();
    }

    @Override
    public ConfigObject includeFile(ConfigIncludeContext context, File what) {
      return include(context, what.getPath());
    }

    @Override
    public ConfigObject includeURL(ConfigIncludeContext context, URL what) {
      throw refusal(what.toString());
    }

    @Override
    public ConfigObject includeResources(ConfigIncludeContext context, String what) {
      throw refusal(what);
    }

    private InputException refusal(String what) {
      return new InputException(
          "%s includes %s, but only local files can be included. Save a copy and name that.",
          from, what);
    }
  }
}
