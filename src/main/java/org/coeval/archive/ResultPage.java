package org.coeval.archive;

import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.coeval.network.Client;

/**
 * What PARSEC's form answers.
 *
 * @param table empty if it refuses
 * @param warning its words, which may also come with a table; empty if there are none
 */
record ResultPage(Optional<URI> table, String warning) {
  private static final Pattern TABLE = Pattern.compile("output\\d++\\.dat(?:\\.gz)?");
  private static final Pattern WARNING = Pattern.compile("(?i)\\b(?:error)?warning\\b");

  /** A paragraph needs no end tag: each of these ends it too. */
  private static final List<String> PARAGRAPH_ENDS =
      List.of("/p", "p", "form", "/form", "hr", "fieldset", "div", "table");

  static ResultPage of(Client.Page page) {
    List<Tag> tags = Tag.allOf(page.text());
    Optional<String> link =
        tags.stream()
            .filter(tag -> tag.is("a"))
            .map(tag -> tag.get("href"))
            .filter(address -> TABLE.matcher(address).find())
            .findFirst()
            .or(
                () ->
                    TABLE
                        .matcher(page.text())
                        .results()
                        .findFirst()
                        .map(name -> "/tmp/" + name.group()));
    StringBuilder words = new StringBuilder();
    boolean inWarning = false;
    for (Tag tag : tags) {
      if (PARAGRAPH_ENDS.contains(tag.name())) {
        inWarning = tag.is("p") && WARNING.matcher(tag.get("class")).find();
      }
      if (inWarning) {
        words.append(' ').append(tag.text());
      }
    }

    return new ResultPage(
        link.flatMap(address -> Tag.onServerOf(page.address(), address)),
        Client.shortened(words.toString()));
  }
}
