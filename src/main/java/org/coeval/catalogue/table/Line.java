package org.coeval.catalogue.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A line of a text table, with its number in the file. */
record Line(long number, String text) {
  private static final Pattern COMMENT_MARK =
      Pattern.compile("\\s*+(?:#++(?!N/A|VALUE!|DIV/0!|NUM!)|%++|!++|//)");
  private static final Pattern RULE = Pattern.compile("[-=+_|,;:\"\\h]*+|```\\w*");

  boolean isComment() {
    return COMMENT_MARK.matcher(text).lookingAt();
  }

  /** Whether it is empty, or holds only delimiters, dashes or a Markdown fence. */
  boolean isFiller() {
    return RULE.matcher(text).matches();
  }

  /** The same with letters for its comment mark, if that is joined to the first field. */
  Line withMarkAsLetters() {
    Matcher mark = COMMENT_MARK.matcher(text);
    return mark.lookingAt() && mark.end() < text.length() && text.charAt(mark.end()) != ' '
        ? new Line(number, mark.group().replaceAll("\\S", "x") + text.substring(mark.end()))
        : this;
  }

  String withoutCommentMark() {
    Matcher mark = COMMENT_MARK.matcher(text);
    return mark.lookingAt() ? text.substring(mark.end()) : text;
  }
}
