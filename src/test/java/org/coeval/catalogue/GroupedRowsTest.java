package org.coeval.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.coeval.catalogue.table.Row;
import org.coeval.files.Scratch;
import org.junit.jupiter.api.Test;

class GroupedRowsTest {
  private record Made(int number) implements Row {
    @Override
    public String cell(int column) {
      return column + ":" + number + "\u00e5".repeat(500);
    }

    @Override
    public String place() {
      return "line " + number;
    }
  }

  /** 40 MB of rows, so that most go by the disk. */
  @Test
  void interleavedGroupsComeBackWholeAndInOrder() throws IOException {
    try (Scratch scratch = new Scratch()) {
      GroupedRows groups = new GroupedRows(scratch, new int[] {4, 1});
      for (int number = 1; number <= 20_000; number++) {
        groups.add("group " + number % 7, new Made(number));
      }

      List<Long> numbers = new ArrayList<>();
      groups.replay(
          "group 3",
          (row, number) -> {
            assertThat(row.cell(4)).isEqualTo(new Made((int) number).cell(4));
            numbers.add(number);
          });

      assertThat(numbers)
          .isEqualTo(
              LongStream.iterate(3, number -> number <= 20_000, number -> number + 7)
                  .boxed()
                  .toList());
    }
  }
}
