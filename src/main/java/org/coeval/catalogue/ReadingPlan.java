package org.coeval.catalogue;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coeval.catalogue.column.CataloguePassbands;
import org.coeval.catalogue.column.ColumnPlan;
import org.coeval.catalogue.column.ColumnPlanner;
import org.coeval.catalogue.column.Header;
import org.coeval.input.InputException;
import org.coeval.input.Warning;
import org.coeval.photometry.Passbands;

/** How the rows of one table become stars, once its columns are known. */
record ReadingPlan(
    String format, Header header, ColumnPlan columns, List<String> where, Passbands passbands) {
  /** Bands that the names leave open are refused, or else only warned of. */
  static ReadingPlan of(
      String format, Header header, CatalogueOptions options, boolean refusesAmbiguity) {
    ColumnPlan columns =
        new ColumnPlanner(header, options.columns(), options.gridBands()).plan(options.diagram());
    ReadingPlan plan =
        new ReadingPlan(
            format,
            header,
            columns,
            options.where(),
            options.system().orElseGet(() -> CataloguePassbands.of(header, columns)));
    Optional<Warning> ambiguity = plan.ambiguity();
    if (refusesAmbiguity && ambiguity.isPresent()) {
      throw new InputException("%s", ambiguity.get().message());
    }
    return plan;
  }

  StarCollector collector() {
    return new StarCollector(this);
  }

  /** Those whose cells a collector looks at. */
  int[] columnsRead() {
    return IntStream.concat(columns.used(), Cut.parse(where, header).stream().mapToInt(Cut::column))
        .distinct()
        .toArray();
  }

  Optional<Warning> ambiguity() {
    return columns
        .rival()
        .map(
            rival ->
                Warning.of(
                    "ambiguous-bands",
                    "%s could be band %s or %s. To fit it, say which with --diagram %s or --diagram"
                        + " %s.",
                    header.label(columns.values().get(0).source()),
                    columns.diagram().magnitude(),
                    rival.magnitude(),
                    columns.diagram(),
                    rival));
  }
}
