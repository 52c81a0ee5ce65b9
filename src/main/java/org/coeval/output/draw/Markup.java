package org.coeval.output.draw;

import java.util.stream.Collectors;

/** Keeps text as text in HTML and SVG. */
public final class Markup {
  private Markup() {}

  /** Safe in an element or a quoted attribute. What XML forbids becomes U+FFFD. */
  public static String escape(String text) {
    return text.codePoints()
        .mapToObj(
            letter ->
                switch (letter) {
                  case '&' -> "&amp;";
                  case '<' -> "&lt;";
                  case '>' -> "&gt;";
                  case '"' -> "&quot;";
                  case '\'' -> "&#39;";
                  case '\n', '\t' -> Character.toString(letter);
                  default -> Character.toString(isForbidden(letter) ? 0xFFFD : letter);
                })
        .collect(Collectors.joining());
  }

  private static boolean isForbidden(int letter) {
    return Character.isISOControl(letter)
        || Character.getType(letter) == Character.SURROGATE
        || letter == 0xFFFE
        || letter == 0xFFFF;
  }
}
