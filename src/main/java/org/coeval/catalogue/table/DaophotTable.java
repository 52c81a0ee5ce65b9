package org.coeval.catalogue.table;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.coeval.input.InputException;
import org.coeval.input.TextLines;
import org.jspecify.annotations.Nullable;

/**
 * What DAOPHOT, ALLSTAR and DAOMASTER write. Two lines, {@code NL NX NY ...} and their values,
 * describe the frame and not the columns. Each star then has an identifier, x, y, a magnitude and
 * its error for each frame, and measures of the fit. A long row runs on in deeply indented lines.
 */
final class DaophotTable {
  private static final Pattern HEADER = Pattern.compile("[#\\s]*+NL\\s++NX\\s++NY\\b.*");
  private static final Pattern OF_NUMBERS = Pattern.compile("[-+.*\\d\\s]++");

  /** A negative number may fill its field, and touch the one before. */
  private static final Pattern BETWEEN_FIELDS = Pattern.compile("\\s+|(?<=[\\d.*])(?=-)");

  /** Fortran's I7 and F9.n, in which any number may touch the one before. */
  private static final Pattern IDENTIFIER = Pattern.compile(" *\\d+");

  private static final Pattern REAL = Pattern.compile(" *-?\\d*\\.\\d*|\\*+");
  private static final int IDENTIFIER_WIDTH = 7;
  private static final int REAL_WIDTH = 9;

  private static final String RUNS_ON = " ".repeat(20);
  private static final int SAMPLE_FIELDS = 20_000;
  private static final int MOST_FIELDS = 100_000;

  /** Brighter than the typical star of a frame, and larger than a typical chi. */
  private static final double BRIGHTEST_MAGNITUDE = 4;

  /** Smaller than a count of iterations. */
  private static final double LARGEST_ERROR = 1;

  /** A star that is not on a frame has 99.999 there, and an error of 9.999 or more. */
  private static final double NOT_MEASURED = 90;

  private record Star(List<String> cells, long line, boolean isComplete) implements Row {
    @Override
    public String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    @Override
    public String place() {
      return "line " + line;
    }
  }

  private final TextLines lines;
  private @Nullable String ahead;

  private DaophotTable(TextLines lines) {
    this.lines = lines;
  }

  static boolean opens(String head) {
    List<String> first = firstLines(head);
    return first.size() == 3
        && HEADER.matcher(first.get(0)).matches()
        && OF_NUMBERS.matcher(new Line(0, first.get(1)).withoutCommentMark()).matches();
  }

  /** If someone has added a line of names below the header, it is a text table like any other. */
  static void read(String head, TextLines lines, Predicate<String> isKnownName, RowSink sink)
      throws IOException {
    if (OF_NUMBERS.matcher(firstLines(head).get(2)).matches()) {
      new DaophotTable(lines).streamTo(sink);
      return;
    }
    for (int skipped = 0; skipped < 2; ) {
      String line = lines.next();
      skipped += line != null && line.isBlank() ? 0 : 1;
    }
    TextTable.read(lines, isKnownName, sink);
  }

  private static List<String> firstLines(String head) {
    return head.lines().filter(line -> !line.isBlank()).limit(3).toList();
  }

  private void streamTo(RowSink sink) throws IOException {
    advance();
    List<Star> sample = new ArrayList<>();
    for (int fields = 0; ahead != null && fields < SAMPLE_FIELDS; ) {
      sample.add(next());
      fields += sample.get(sample.size() - 1).cells.size();
    }
    if (sample.size() > 1 && sample.get(1).cell(0).contains(".")) {
      throw new InputException(
          "it is DAOPHOT's aperture photometry of one frame, and has no colour. Match the frames"
              + " with DAOMASTER, and give its .raw file.");
    }
    int width = usualWidth(sample);
    sink.start(
        new Heading(
            "DAOPHOT",
            names(sample.stream().filter(star -> star.cells.size() == width).toList(), width),
            Collections.nCopies(width, "")));
    for (Star star : sample) {
      sink.accept(checked(star, width));
    }
    while (ahead != null) {
      sink.accept(checked(next(), width));
    }
  }

  /** To the next line of a star. Files that were joined have a header each. */
  private void advance() throws IOException {
    boolean isHeader = false;
    for (ahead = lines.next(); ahead != null; ahead = lines.next()) {
      if (!ahead.isBlank()) {
        boolean isValues = isHeader;
        isHeader = HEADER.matcher(ahead).matches();
        if (!isHeader && !isValues && !new Line(0, ahead).isComment()) {
          return;
        }
      }
    }
  }

  private Star next() throws IOException {
    long line = lines.number();
    List<String> cells = new ArrayList<>();
    while (ahead != null
        && (cells.isEmpty() || (ahead.startsWith(RUNS_ON) && cells.size() < MOST_FIELDS))) {
      cells.addAll(fields(ahead.stripTrailing()));
      advance();
    }
    return new Star(cells, line, true);
  }

  private static List<String> fields(String line) {
    List<String> fields = List.of(BETWEEN_FIELDS.split(line.strip(), -1));
    int reals = (line.length() - IDENTIFIER_WIDTH) / REAL_WIDTH;
    if (fields.size() > reals || line.length() != IDENTIFIER_WIDTH + reals * REAL_WIDTH) {
      return fields;
    }
    List<String> fixed = new ArrayList<>(List.of(line.substring(0, IDENTIFIER_WIDTH)));
    for (int start = IDENTIFIER_WIDTH; start < line.length(); start += REAL_WIDTH) {
      fixed.add(line.substring(start, start + REAL_WIDTH));
    }
    return IDENTIFIER.matcher(fixed.get(0)).matches()
            && fixed.stream().skip(1).allMatch(REAL.asMatchPredicate())
        ? fixed.stream().map(String::strip).toList()
        : fields;
  }

  private static int usualWidth(List<Star> sample) {
    return sample.stream()
        .collect(groupingBy(star -> star.cells.size(), counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
        .orElseThrow(() -> new InputException("the table has no rows."))
        .getKey();
  }

  private static Star checked(Star star, int width) {
    if (star.cells.size() > width) {
      throw new InputException(
          "line %d has %d fields, but the table has %d columns. Keep one table in each file.",
          star.line, star.cells.size(), width);
    }
    return new Star(star.cells, star.line, star.cells.size() == width);
  }

  /** Only the values tell ALLSTAR's sky and iterations from a second frame. */
  private static List<String> names(List<Star> sample, int width) {
    List<String> names = new ArrayList<>(List.of("id", "x", "y"));
    for (int frame = 1; names.size() + 2 <= width && isFrame(sample, names.size()); frame++) {
      names.addAll(List.of("mag" + frame, "e_mag" + frame));
    }
    if (width - names.size() == 2) {
      names.addAll(List.of("chi", "sharp"));
    } else if (names.size() == 5 && width == 9) {
      names.addAll(List.of("sky", "iterations", "chi", "sharp"));
    }
    return IntStream.range(0, width).mapToObj(i -> i < names.size() ? names.get(i) : "").toList();
  }

  private static boolean isFrame(List<Star> sample, int column) {
    int balance = 0;
    for (Star star : sample) {
      double magnitude = Cells.number(star.cell(column));
      double error = Cells.number(star.cell(column + 1));
      if (magnitude > NOT_MEASURED && star.cell(column + 1).matches("9+\\.9+0*")) {
        continue;
      }
      balance += magnitude > BRIGHTEST_MAGNITUDE && error >= 0 && error < LARGEST_ERROR ? 1 : -1;
    }
    return balance >= 0;
  }
}
