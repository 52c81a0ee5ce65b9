package org.coeval.catalogue.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tells which fields of a blank-separated row are empty, from where its values stand under those of
 * the last full row. The header is no guide, since it seldom lines up.
 */
final class FixedWidth {
  private final boolean linesUp;
  private final boolean padded;
  private @Nullable Fields guide;

  FixedWidth(List<Fields> fullRows) {
    long matching =
        IntStream.range(1, fullRows.size())
            .filter(i -> place(fullRows.get(i), fullRows.get(i - 1)).isPresent())
            .count();
    linesUp = 10 * matching >= 9L * (fullRows.size() - 1);
    padded = fullRows.stream().anyMatch(FixedWidth::isPadded);
    guide = fullRows.isEmpty() ? null : fullRows.get(0);
  }

  void follow(Fields fullRow) {
    guide = fullRow;
  }

  /** The row with its empty fields put in, if positions show where they belong. */
  Optional<Fields> complete(Fields row) {
    // With single blanks throughout, a value left out would look like a row that ends early.
    return guide != null && linesUp && (padded || isPadded(row)) && row.line().indexOf('\t') < 0
        ? place(row, guide)
        : Optional.empty();
  }

  private static boolean isPadded(Fields row) {
    return row.line().startsWith(" ") || row.line().contains("  ");
  }

  /** An identifier that outgrows its field pushes the rest of its row to the right. */
  private static Optional<Fields> place(Fields row, Fields guide) {
    if (row.count() == 0) {
      return Optional.empty();
    }
    boolean mayBePushed = row.start(0) == 0 && guide.start(0) == 0;
    return place(row, guide, 0)
        .or(() -> mayBePushed ? place(row, guide, row.end(0) - guide.end(0)) : Optional.empty());
  }

  private static Optional<Fields> place(Fields row, Fields guide, int shift) {
    Fields placed = new Fields(row.line());
    int value = 0;
    int taken = 0;
    for (int column = 0; column < guide.count(); column++) {
      int left = guide.start(column) + shift;
      int right = guide.end(column) + shift;
      if (value == row.count() || row.start(value) >= right) {
        placed.add(0, 0);
        continue;
      }
      int start = Math.max(taken, row.start(value));
      int end = row.end(value);
      if (column + 1 < guide.count() && end > guide.start(column + 1) + shift) {
        // Two right-aligned numbers that fill their fields touch.
        if (start >= right || !Cells.isNumber(row.line().substring(start, right))) {
          return Optional.empty();
        }
        end = right;
      } else if (end == right
          || start == left
          || (column == 0 && start == 0)
          || pointsAlign(row.line(), start, end, guide, column, shift)) {
        value++;
      } else {
        return Optional.empty();
      }
      placed.add(start, end);
      taken = end;
    }
    return value == row.count() ? Optional.of(placed) : Optional.empty();
  }

  private static boolean pointsAlign(
      String line, int start, int end, Fields guide, int column, int shift) {
    int point = line.indexOf('.', start);
    return point >= 0
        && point < end
        && point - shift < guide.end(column)
        && point - shift == guide.line().indexOf('.', guide.start(column));
  }
}
