package org.coeval.catalogue.table;

/** What parts the fields of a line. A field in double quotes may hold the delimiter (RFC 4180). */
enum Delimiter {
  TAB('\t', "tab-separated text"),
  SEMICOLON(';', "semicolon-separated text"),
  BAR('|', "bar-separated text"),
  COMMA(',', "comma-separated text"),
  BLANKS(' ', "blank-separated or fixed-width text");

  final char symbol;
  final String format;

  Delimiter(char symbol, String format) {
    this.symbol = symbol;
    this.format = format;
  }

  Fields split(String line) {
    Fields fields = new Fields(line);
    int at = 0;
    while (at <= line.length()) {
      while (at < line.length()
          && Fields.isPadding(line.charAt(at))
          && (this == BLANKS || line.charAt(at) != symbol)) {
        at++;
      }
      if (this == BLANKS && (at == line.length() || startsRemark(line, at, fields))) {
        break;
      }
      int end = line.startsWith("\"", at) ? Math.max(at, closingQuote(line, at)) : at;
      while (end < line.length() && !parts(line.charAt(end))) {
        end++;
      }
      fields.add(at, end);
      at = end + 1;
    }
    return fields;
  }

  /** Whether a quoted field runs on into the next line, whichever the delimiter. */
  static boolean endsInsideQuotes(String line) {
    int quote = line.indexOf('"');
    while (quote >= 0) {
      if (quote == 0 || "\t;|,".indexOf(line.charAt(quote - 1)) >= 0) {
        quote = closingQuote(line, quote);
        if (quote < 0) {
          return true;
        }
      }
      quote = line.indexOf('"', quote + 1);
    }
    return false;
  }

  private boolean parts(char c) {
    return this == BLANKS ? Fields.isPadding(c) : c == symbol;
  }

  private static boolean startsRemark(String line, int at, Fields before) {
    return before.count() > 0 && line.startsWith("# ", at);
  }

  private static int closingQuote(String line, int opening) {
    int quote = line.indexOf('"', opening + 1);
    while (quote >= 0 && line.startsWith("\"", quote + 1)) {
      quote = line.indexOf('"', quote + 2);
    }
    return quote;
  }
}
