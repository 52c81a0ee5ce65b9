package org.coeval.archive;

import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.coeval.input.InputException;
import org.coeval.network.Client;
import org.coeval.network.Request;

/** PARSEC's form as its own page has it: where it posts to, its defaults and its choices. */
final class FormPage {
  /** The field for the photometric system, by which the form is told from any other. */
  static final String SYSTEM = "photsys_file";

  private final URI action;
  private final Set<String> names = new HashSet<>();

  /** What a browser would send if nothing were changed. */
  private final Map<String, List<String>> values = new HashMap<>();

  /** Of the lists and the radio buttons. */
  private final Map<String, List<String>> choices = new HashMap<>();

  private boolean hasButton;

  private FormPage(URI action) {
    this.action = action;
  }

  /** If the page has no such form, one with no fields that posts to the page itself. */
  static FormPage of(Client.Page page) {
    FormPage form = new FormPage(page.address());
    String list = "";
    for (Tag tag : Tag.allOf(page.text())) {
      if (tag.is("form") || tag.is("/form")) {
        if (form.has(SYSTEM)) {
          break;
        }
        form =
            new FormPage(Tag.onServerOf(page.address(), tag.get("action")).orElse(page.address()));
      } else if (tag.is("select") || tag.is("/select")) {
        list = tag.get("name");
      } else if (tag.is("option") && !list.isEmpty()) {
        form.addChoice(
            list,
            tag.has("value") ? tag.get("value") : tag.text().strip(),
            tag.has("selected") || !form.has(list));
      } else if (tag.is("input") && !tag.get("name").isEmpty()) {
        form.addInput(tag);
      }
    }
    return form.has(SYSTEM) ? form : new FormPage(page.address());
  }

  boolean has(String field) {
    return names.contains(field);
  }

  /**
   * The wanted fields, over the page's own values, over the defaults.
   *
   * @throws InputException if a wanted value is not among the form's choices, since the server
   *     might put another in its place and say nothing
   */
  Request filledIn(Map<String, String> defaults, Map<String, String> wanted) {
    Map<String, List<String>> form = new TreeMap<>();
    defaults.forEach((field, value) -> form.put(field, List.of(value)));
    form.putAll(values);
    wanted.forEach((field, value) -> form.put(field, List.of(offered(field, value))));
    List<Map.Entry<String, String>> pairs = new ArrayList<>();
    form.forEach((field, all) -> all.forEach(value -> pairs.add(Map.entry(field, value))));
    return new Request(action, pairs);
  }

  /** A system's file moves between folders as its bolometric corrections are renewed. */
  private String offered(String field, String value) {
    List<String> all = choices.getOrDefault(field, List.of(value));
    if (all.contains(value)) {
      return value;
    }
    return all.stream()
        .filter(choice -> fileName(choice).equals(fileName(value)))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "the form does not offer %s for %s. It offers %s. Choose with --set"
                        + " families.parsec.%s=VALUE.",
                    value,
                    field,
                    Client.shortened(String.join(", ", all)),
                    field.equals(SYSTEM) ? "systems.NAME" : "form." + field));
  }

  private static String fileName(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  private void addInput(Tag input) {
    String name = input.get("name");
    String value = input.get("value");
    names.add(name);
    switch (input.get("type").toLowerCase(Locale.ROOT)) {
      case "radio" -> addChoice(name, value, input.has("checked"));
      case "checkbox" -> {
        if (input.has("checked")) {
          addValue(name, input.has("value") ? value : "on");
        }
      }
      case "submit" -> {
        // The form has another such button, which resets it.
        if (!hasButton && (name + value).toLowerCase(Locale.ROOT).contains("submit")) {
          hasButton = true;
          addValue(name, value);
        }
      }
      case "reset", "button", "image", "file" -> {}
      default -> addValue(name, value);
    }
  }

  private void addChoice(String name, String value, boolean chosen) {
    names.add(name);
    choices.computeIfAbsent(name, any -> new ArrayList<>()).add(value);
    if (chosen) {
      values.put(name, new ArrayList<>(List.of(value)));
    }
  }

  private void addValue(String name, String value) {
    values.computeIfAbsent(name, any -> new ArrayList<>()).add(value);
  }
}
