package org.coeval.output.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.coeval.files.Sha256;
import org.coeval.input.Warning;
import org.coeval.output.draw.Markup;
import org.coeval.output.figure.Figure;

/**
 * Builds the page. Every method takes plain text, so nothing that a user wrote can become markup.
 */
final class Html {
  private final StringBuilder body = new StringBuilder();
  private final String title;
  private final Map<String, String> svgByName = new HashMap<>();

  /** What the page's security policy lets run: nothing, or its own script by its hash. */
  private String scripts = "";

  /** A headline number. */
  record Card(String name, String value, String unit) {}

  Html(String title, String subtitle) {
    this.title = title;
    body.append(element("h1", title)).append(element("p class=\"lead\"", subtitle));
  }

  void heading(String text) {
    body.append(element("h2", text));
  }

  void paragraph(String text) {
    body.append(element("p", text));
  }

  /** Something that the reader must not miss. */
  void notice(String name, String text) {
    body.append("<p class=\"notice\">")
        .append(element("b", name))
        .append(Markup.escape(text))
        .append("</p>\n");
  }

  /** Reasons to doubt the answer, and then, more quietly, what was assumed. */
  void warnings(List<Warning> all) {
    heading("Warnings");
    all.stream()
        .filter(warning -> !warning.isNote())
        .forEach(warning -> notice(warning.code(), warning.message()));
    if (all.stream().allMatch(Warning::isNote)) {
      paragraph("None.");
    }
    if (all.stream().anyMatch(Warning::isNote)) {
      heading("Notes");
      list(
          all.stream()
              .filter(Warning::isNote)
              .map(note -> note.code() + ": " + note.message())
              .toList());
    }
  }

  void command(String text) {
    body.append(element("pre", text));
  }

  void list(Collection<String> items) {
    body.append("<ul>\n");
    items.forEach(item -> body.append(element("li", item)));
    body.append("</ul>\n");
  }

  void cards(List<Card> cards) {
    body.append("<dl class=\"cards\">\n");
    cards.forEach(
        card ->
            body.append("<div>")
                .append(element("dt", card.name))
                .append("<dd>")
                .append(element("b", card.value))
                .append(Markup.escape(card.unit))
                .append("</dd></div>\n"));
    body.append("</dl>\n");
  }

  /** Names on the left and their values on the right. */
  void facts(Map<String, String> facts) {
    body.append("<dl class=\"facts\">\n");
    facts.forEach((name, value) -> body.append(element("dt", name)).append(element("dd", value)));
    body.append("</dl>\n");
  }

  /** The first cell of a row names it, and the rest are numbers. */
  void table(List<String> header, List<List<String>> rows) {
    body.append("<div class=\"scroll\" tabindex=\"0\"><table>\n<thead><tr>");
    header.forEach(name -> body.append(element("th scope=\"col\"", name)));
    body.append("</tr></thead>\n<tbody>\n");
    for (List<String> row : rows) {
      body.append("<tr>").append(element("th scope=\"row\"", row.get(0)));
      row.stream().skip(1).forEach(cell -> body.append(element("td", cell)));
      body.append("</tr>\n");
    }
    body.append("</tbody></table></div>\n");
  }

  /** Lets these resources, as one script, build a part of the page here from data in JSON. */
  void script(List<String> resources, String json) {
    String code = resources.stream().map(Html::resource).collect(Collectors.joining());
    byte[] hash = Sha256.digest().digest(code.getBytes(StandardCharsets.UTF_8));
    scripts = "; script-src 'sha256-" + Base64.getEncoder().encodeToString(hash) + "'";
    body.append("<div id=\"built\">")
        .append(element("noscript", "This table needs JavaScript."))
        .append("</div>\n<script type=\"application/json\" id=\"data\">")
        .append(json.replace("<", "\\u003c"))
        .append("</script>\n<script>")
        .append(code)
        .append("</script>\n");
  }

  /**
   * Closed until the reader opens it, and open in print. The content follows the {@code details},
   * since not every browser lets a style show what is inside a closed one.
   */
  void folded(String summary, Runnable content) {
    body.append("<details>")
        .append(element("summary", summary))
        .append("</details>\n<div class=\"folded\">\n");
    content.run();
    body.append("</div>\n");
  }

  void figures(List<Figure> figures) {
    body.append("<div class=\"figures\">\n");
    for (Figure figure : figures) {
      body.append("<figure id=\"" + figure.name() + "\">\n")
          .append(svg(figure))
          .append("<figcaption>")
          .append(element("b", figure.title() + "."))
          .append(Markup.escape(figure.caption()));
      for (String format : List.of("PDF", "SVG", "PNG")) {
        String file = Report.FIGURES + "/" + figure.name() + "." + format.toLowerCase(Locale.ROOT);
        body.append('\n').append(element("a href=\"" + file + "\"", format));
      }
      body.append("</figcaption></figure>\n");
    }
    body.append("</div>\n");
  }

  /** The page and the figure's own file hold the same text, which is rendered once. */
  String svg(Figure figure) {
    return svgByName.computeIfAbsent(figure.name(), name -> figure.svg());
  }

  String page() {
    return """
    <!DOCTYPE html>
    <html lang="en">
    <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'%s">
    <link rel="icon" href="data:,">
    """
            .formatted(scripts)
        + element("title", title + " · Coeval")
        + "<style>\n"
        + resource("report.css")
        + "</style>\n</head>\n<body><main>\n"
        + body
        + "</main></body>\n</html>\n";
  }

  /** A browser takes any line end for a line feed, before it checks a script's hash. */
  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Html.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String element(String opening, String text) {
    return "<" + opening + ">" + Markup.escape(text) + "</" + opening.split(" ", 2)[0] + ">\n";
  }
}
