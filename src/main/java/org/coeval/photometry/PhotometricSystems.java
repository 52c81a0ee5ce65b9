package org.coeval.photometry;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coeval.input.Choices;

/**
 * The one table of photometric systems. Catalogues, isochrones, diagrams and extinction all go by
 * it.
 */
public final class PhotometricSystems {
  /** Where several have a band of one name, the first is the usual one. */
  public static final List<PhotometricSystem> ALL = read();

  private PhotometricSystems() {}

  /** An unknown name is an input error that lists the choices. */
  public static PhotometricSystem named(String name) {
    return Choices.named(
        "photometric system",
        name.strip().toLowerCase(Locale.ROOT).replace("edr3", "dr3").replace("ubvri", "johnson"),
        ALL);
  }

  /** Those that a header names, in its own words or by their names. */
  public static List<PhotometricSystem> inHeader(String text) {
    List<String> words = List.of(text.toLowerCase(Locale.ROOT).split(" ", -1));
    return ALL.stream()
        .filter(one -> words.contains(one.name()) || one.header().matcher(text).find())
        .toList();
  }

  public static List<PhotometricSystem> having(Band band) {
    return ALL.stream().filter(one -> one.has(band)).toList();
  }

  /** Each band under its usual system. */
  public static List<Passband> passbands() {
    Map<Band, Passband> usual = new LinkedHashMap<>();
    ALL.forEach(system -> system.passbands().forEach(one -> usual.putIfAbsent(one.band(), one)));
    return List.copyOf(usual.values());
  }

  /**
   * The systems that a band of a diagram may belong to: those that are {@code known} to be in use,
   * or else those that have the whole diagram, or else any.
   */
  public static List<PhotometricSystem> candidates(
      Band band, Diagram diagram, List<PhotometricSystem> known) {
    return Stream.of(
            known,
            ALL.stream().filter(one -> one.bands().containsAll(diagram.bands())).toList(),
            ALL)
        .map(systems -> systems.stream().filter(one -> one.has(band)).toList())
        .filter(systems -> !systems.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private static List<PhotometricSystem> read() {
    try (InputStream in =
        Objects.requireNonNull(PhotometricSystems.class.getResourceAsStream("systems.txt"))) {
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      return Stream.of(text.split("(?m)^(?=system )", -1))
          .skip(1)
          .map(PhotometricSystems::system)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static PhotometricSystem system(String entry) {
    Map<String, String> facts = new HashMap<>();
    List<Passband> passbands = new ArrayList<>();
    for (String line : entry.strip().lines().toList()) {
      String[] words = line.split(" ", 2);
      if (words[0].equals("band")) {
        passbands.add(passband(List.of(words[1].split(" ", -1))));
      } else {
        facts.put(words[0], words[1]);
      }
    }
    Function<String, Pattern> pattern =
        key -> Pattern.compile(facts.getOrDefault(key, "(?!)"), Pattern.CASE_INSENSITIVE);
    String[] names = facts.getOrDefault("system", "").split(" ", 2);
    return new PhotometricSystem(
        names[0],
        names[1],
        PhotometricSystem.ZeroPoints.valueOf(
            facts.getOrDefault("zero", "").toUpperCase(Locale.ROOT)),
        pattern.apply("header"),
        pattern.apply("mark"),
        pattern.apply("columns"),
        List.copyOf(passbands));
  }

  private static Passband passband(List<String> words) {
    return new Passband(
        new Band(words.get(0)),
        Double.parseDouble(words.get(1)),
        words.get(2).equals("-")
            ? OptionalDouble.empty()
            : OptionalDouble.of(Double.parseDouble(words.get(2))),
        Stream.concat(Stream.of(words.get(0)), words.stream().skip(3)).toList());
  }
}
