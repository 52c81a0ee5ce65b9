package org.coeval.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coeval.catalogue.column.CataloguePassbands;
import org.coeval.catalogue.column.ColumnPlan;
import org.coeval.catalogue.column.ColumnPlanner;
import org.coeval.catalogue.column.Header;
import org.coeval.catalogue.column.MembershipFinder;
import org.coeval.catalogue.column.Twins;
import org.coeval.input.InputException;
import org.coeval.input.Warning;
import org.coeval.photometry.Passbands;

/** How the rows of one table become stars, once its columns are known. */
record ReadingPlan(
    String format,
    Twins twins,
    ColumnPlan columns,
    List<String> where,
    Passbands passbands,
    List<Warning> warnings) {
  /** Bands that the names leave open are refused, or else only warned of. */
  static ReadingPlan of(
      String format, Header written, CatalogueOptions options, boolean refusesAmbiguity) {
    Twins twins = Twins.of(written, options.columns());
    Header header = twins.header();
    ColumnPlan columns =
        new ColumnPlanner(header, options.columns(), options.gridBands(), options.system())
            .plan(options.diagram());
    Passbands passbands = options.system().orElseGet(() -> CataloguePassbands.of(header, columns));
    Set<Integer> read = read(columns, options.where(), header).boxed().collect(Collectors.toSet());
    List<Warning> warnings = new ArrayList<>(columns.warnings());
    MembershipFinder.passedOver(header, options.columns(), columns, read).ifPresent(warnings::add);
    CataloguePassbands.doubt(passbands).ifPresent(warnings::add);
    ReadingPlan plan =
        new ReadingPlan(
            format, twins.usedBy(columns), columns, options.where(), passbands, warnings);
    Optional<Warning> ambiguity = plan.ambiguity();
    if (refusesAmbiguity && ambiguity.isPresent()) {
      throw new InputException("%s", ambiguity.get().message());
    }
    return plan;
  }

  Header header() {
    return twins.header();
  }

  StarCollector collector() {
    return new StarCollector(this);
  }

  /** Those whose cells a collector looks at. */
  int[] columnsRead() {
    return IntStream.concat(
            read(columns, where, header()), twins.pairs().stream().mapToInt(Twins.Pair::other))
        .distinct()
        .toArray();
  }

  private static IntStream read(ColumnPlan columns, List<String> where, Header header) {
    return IntStream.concat(
        columns.used(), Cut.parse(where, header).stream().mapToInt(Cut::column));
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
                    header().label(columns.values().get(0).source()),
                    columns.diagram().magnitude(),
                    rival.magnitude(),
                    columns.diagram(),
                    rival));
  }
}
