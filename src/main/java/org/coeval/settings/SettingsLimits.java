package org.coeval.settings;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigValue;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.util.FastMath;
import org.coeval.input.InputException;

/**
 * Refuses settings that would exhaust the stack or the heap, before the parser or the resolver
 * meets them.
 */
final class SettingsLimits {
  /** Of brackets, of the parts of a key, and of substitutions that refer to others. */
  private static final int DEEPEST = 50;

  /** The characters that substitutions may add in all. */
  private static final double MOST_GROWTH = 8e6;

  /** Each is resolved one level deeper than the last. */
  private static final int MOST_APPENDS = 200;

  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s)\"\"\".*?\"\"\"|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|(?:#|//)[^\\n]*+|[{}\\[\\].,\\n]");
  private static final Pattern SUBSTITUTION = Pattern.compile("\\$\\{\\??([^${}]*+)}");

  private final Path file;
  private final ConfigObject root;
  private final IdentityHashMap<ConfigValue, Double> sizes = new IdentityHashMap<>();
  private final Set<ConfigValue> open = Collections.newSetFromMap(new IdentityHashMap<>());
  private int circular;

  private SettingsLimits(Path file, ConfigObject root) {
    this.file = file;
    this.root = root;
  }

  /** A dot in a key opens a block too. */
  static void checkNesting(Path file, String text) {
    Deque<Integer> depths = new ArrayDeque<>(List.of(0));
    int dots = 0;
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      switch (text.charAt(token.start())) {
        case '.' -> dots++;
        case '{', '[' -> {
          depths.push(depths.element() + dots + 1);
          dots = 0;
        }
        case '}', ']' -> {
          if (depths.size() > 1) {
            depths.pop();
          }
          dots = 0;
        }
        case ',', '\n' -> dots = 0;
        default -> {}
      }
      if (depths.element() + dots > DEEPEST) {
        throw tooDeep(file);
      }
    }
  }

  /**
   * A value that refers to its own earlier self may be used n times over in one step, so k such
   * references in all multiply it by 3^(k/3) at the most. An append, with +=, adds and no more.
   */
  static void checkGrowth(Path file, Config unresolved, int appends) {
    if (unresolved.isResolved()) {
      return;
    }
    SettingsLimits limits = new SettingsLimits(file, unresolved.root());
    double size = limits.size(unresolved.root());
    double growth =
        size * FastMath.pow(3, Math.max(0, limits.circular - appends) / 3.0)
            - rendered(unresolved.root()).length();
    if (!(growth <= MOST_GROWTH) || appends > MOST_APPENDS) {
      throw new InputException(
          "%s: its substitutions, such as ${x}, could add more than the limit of %,.0f characters,"
              + " or it has over %d appends. Use fewer, or write the values out.",
          file, MOST_GROWTH, MOST_APPENDS);
    }
  }

  /** In characters, once resolved. */
  private double size(ConfigValue value) {
    Double known = sizes.get(value);
    if (known != null) {
      return known;
    }
    if (!open.add(value)) {
      circular++;
      return 0;
    }
    if (open.size() > 2 * DEEPEST) {
      throw tooDeep(file);
    }
    Map<String, ConfigValue> entries = entries(value);
    double size = 0;
    for (Map.Entry<String, ConfigValue> entry : entries.entrySet()) {
      size += entry.getKey().length() + size(entry.getValue());
    }
    if (entries.isEmpty()) {
      String text = rendered(value);
      size = text.length();
      for (Matcher reference = SUBSTITUTION.matcher(text); reference.find(); ) {
        size += target(reference.group(1)).map(this::size).orElse(0.0);
      }
    }
    open.remove(value);
    sizes.put(value, size);
    return size;
  }

  /** The value at a path, or the one that holds it where that is itself still to be resolved. */
  private Optional<ConfigValue> target(String path) {
    ConfigValue value = root;
    for (String key : path.replace("\"", "").strip().split("\\.", -1)) {
      Map<String, ConfigValue> entries = entries(value);
      if (entries.isEmpty()) {
        break;
      }
      value = entries.get(key);
      if (value == null) {
        return Optional.empty();
      }
    }
    return Optional.of(value);
  }

  /** None for a value that is no block, or is a merger that awaits a substitution. */
  private static Map<String, ConfigValue> entries(ConfigValue value) {
    try {
      return value instanceof ConfigObject block && !block.isEmpty() ? block : Map.of();
    } catch (ConfigException.NotResolved merger) {
      return Map.of();
    }
  }

  private static String rendered(ConfigValue value) {
    return value.render(ConfigRenderOptions.concise());
  }

  private static InputException tooDeep(Path file) {
    return new InputException(
        "%s nests blocks, lists or substitutions deeper than the limit of %d.", file, DEEPEST);
  }
}
