package org.coeval.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.coeval.catalogue.column.Header;
import org.coeval.catalogue.column.Twins;
import org.coeval.catalogue.table.Row;
import org.coeval.input.Warning;

/** Holds the {@link Twins} that agreed in the first rows to that in every row. */
final class TwinCheck {
  private static final String CODE = "twin-columns";

  private final Twins twins;
  private final long[] differing;

  TwinCheck(Twins twins) {
    this.twins = twins;
    differing = new long[twins.pairs().size()];
  }

  void look(Row row) {
    for (int index = 0; index < differing.length; index++) {
      Twins.Pair pair = twins.pairs().get(index);
      differing[index] += pair.agree(row.cell(pair.taken()), row.cell(pair.other())) ? 0 : 1;
    }
  }

  /** Once every row is read. */
  List<Warning> warnings() {
    Header header = twins.header();
    List<Warning> warnings = new ArrayList<>();
    List<String> taken =
        Stream.concat(twins.pairs().stream().map(Twins.Pair::taken), twins.followed().stream())
            .distinct()
            .sorted()
            .map(header.written()::get)
            .toList();
    if (!taken.isEmpty()) {
      warnings.add(
          Warning.of(
                  CODE,
                  "A join has doubled some columns. Those used are %s. Name others with --column.",
                  String.join(", ", taken))
              .noteIf(true));
    }
    for (int index = 0; index < differing.length; index++) {
      Twins.Pair pair = twins.pairs().get(index);
      if (differing[index] > 0) {
        warnings.add(
            Warning.of(
                CODE,
                "%s is used, but %s differs from it in %d of the rows. Name the right one with"
                    + " --column.",
                header.label(pair.taken()),
                header.label(pair.other()),
                differing[index]));
      }
    }
    return warnings;
  }
}
