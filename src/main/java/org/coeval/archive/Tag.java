package org.coeval.archive;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A tag of a web page that was written by hand: values may lack their quotes, and elements their
 * ends.
 *
 * @param name in lower case, as the attributes' names are; with a slash before it for an end tag
 * @param text what follows it, up to the next tag
 */
record Tag(String name, Map<String, String> attributes, String text) {
  private static final Pattern OPENING = Pattern.compile("<(!--|/?[a-zA-Z][a-zA-Z0-9]*+)");
  private static final Pattern ATTRIBUTE =
      Pattern.compile(
          "[\\s/=]*+([^\\s/=>]++)(?:\\s*+=\\s*+(?:\"([^\"]*+)\"?|'([^']*+)'?|([^\\s>]*+)))?");

  /** PARSEC's form has about a thousand. Any more are passed over. */
  private static final int MOST_TAGS = 50_000;

  private static final int MOST_ATTRIBUTES = 20;

  /** In their order, without those in comments and scripts. */
  static List<Tag> allOf(String page) {
    List<Tag> tags = new ArrayList<>();
    Matcher opening = OPENING.matcher(page);
    Matcher attribute = ATTRIBUTE.matcher(page);
    Matcher scriptEnd = Pattern.compile("(?i)</script|\\z").matcher(page);
    boolean found = opening.find();
    while (found && tags.size() < MOST_TAGS) {
      String name = opening.group(1).toLowerCase(Locale.ROOT);
      int at = opening.end();
      if (name.equals("!--")) {
        found = opening.find(after("-->", page, at));
      } else if (name.equals("script")) {
        found = scriptEnd.find(at) && opening.find(scriptEnd.end());
      } else {
        Map<String, String> attributes = new HashMap<>();
        for (; attribute.region(at, page.length()).lookingAt(); at = attribute.end()) {
          if (attributes.size() < MOST_ATTRIBUTES) {
            attributes.putIfAbsent(attribute.group(1).toLowerCase(Locale.ROOT), value(attribute));
          }
        }
        at = after(">", page, at);
        found = opening.find(at);
        String text = page.substring(at, found ? opening.start() : page.length());
        tags.add(new Tag(name, attributes, decoded(text)));
      }
    }
    return tags;
  }

  /**
   * Where a link leads on the page's own server. Another host in it, or in the page's {@code base},
   * is passed over, so that a mirror's page never leads away from the mirror.
   */
  static Optional<URI> onServerOf(URI page, String link) {
    try {
      URI base = page.getRawPath().isEmpty() ? page.resolve("/") : page;
      URI target = link.isBlank() ? page : base.resolve(new URI(link.strip()));
      return target.getRawPath() == null || !target.getRawPath().startsWith("/")
          ? Optional.empty()
          : Optional.of(
              new URI(
                  page.getScheme()
                      + "://"
                      + page.getRawAuthority()
                      + target.getRawPath().replaceFirst("^(?:/\\.\\.(?=/))++", "")
                      + (target.getRawQuery() == null ? "" : "?" + target.getRawQuery())));
    } catch (URISyntaxException e) {
      return Optional.empty();
    }
  }

  boolean is(String wanted) {
    return name.equals(wanted);
  }

  /** Empty if there is none. */
  String get(String attribute) {
    return attributes.getOrDefault(attribute, "");
  }

  boolean has(String attribute) {
    return attributes.containsKey(attribute);
  }

  private static int after(String end, String page, int from) {
    int at = page.indexOf(end, from);
    return at < 0 ? page.length() : at + end.length();
  }

  private static String value(Matcher attribute) {
    return decoded(
        Objects.toString(attribute.group(2), "")
            + Objects.toString(attribute.group(3), "")
            + Objects.toString(attribute.group(4), ""));
  }

  private static String decoded(String markup) {
    return markup
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&quot;", "\"")
        .replace("&#39;", "'")
        .replace("&nbsp;", " ")
        .replace("&amp;", "&");
  }
}
