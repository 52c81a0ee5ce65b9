package org.coeval.catalogue.column;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coeval.catalogue.column.ColumnPlan.Term;
import org.coeval.input.InputException;
import org.coeval.input.Warning;
import org.coeval.photometry.Band;
import org.coeval.photometry.Diagram;
import org.coeval.photometry.PhotometricSystems;

/**
 * Answers for each {@code --column} that a plan does not use. One that could serve another diagram
 * or another choice of members gets a note, since a campaign may share it. The rest are refused.
 */
record UnusedKeys(Header header, Assignments assignments, List<Band> gridBands, ColumnPlan plan) {
  private static final String CODE = "column-unused";

  /** The notes, if nothing is refused. */
  List<Warning> notes() {
    assignments.quantities().forEach(this::refuseUnknown);
    List<Warning> notes = new ArrayList<>();
    List<String> spare = assignments.quantities().stream().distinct().flatMap(this::spare).toList();
    if (!spare.isEmpty()) {
      notes.add(
          Warning.of(
              CODE,
              "--column names %s, which the diagram %s does not need. Choose another with"
                  + " --diagram.",
              String.join(", ", spare),
              plan.diagram()));
    }
    spareAstrometry().ifPresent(notes::add);
    return notes;
  }

  /** A key such as v or Vmag for V, or av, has the form of a band's name. */
  private void refuseUnknown(Quantity given) {
    Diagram diagram = plan.diagram();
    List<Quantity> used =
        Stream.of(
                plan.values().stream().map(Term::quantity),
                plan.errors().stream().map(Term::quantity),
                diagram.bands().stream().map(Quantity::of),
                Stream.of(Quantity.of(diagram.colour())))
            .flatMap(quantities -> quantities)
            .toList();
    if (used.contains(given)) {
      return;
    }
    for (Quantity meant : used) {
      if (Spelling.stem(given.toString()).equalsIgnoreCase(Spelling.stem(meant.toString()))) {
        throw new InputException(
            "--column names %s, which the diagram %s does not use. Write it as %s.",
            given, diagram, meant);
      }
    }
    for (Band band : given.bands()) {
      if (!isKnown(band) && used.stream().noneMatch(one -> one.bands().contains(band))) {
        throw new InputException(
            "--column names %s, which is no key, and no band of the isochrones or of a known"
                + " system. %s",
            band, Assignments.KEYS_IN_WORDS);
      }
    }
  }

  private boolean isKnown(Band band) {
    return gridBands.contains(band)
        || !PhotometricSystems.having(band).isEmpty()
        || BandNames.HST_FILTER.matcher(band.name()).matches();
  }

  /** The keys of a quantity and its error that name a column which is not read. */
  private Stream<String> spare(Quantity given) {
    Optional<Integer> value = assignments.column(given.toString()).filter(any -> !isValue(given));
    value
        .flatMap(column -> new Doubts(header).asMagnitude(column, false))
        .ifPresent(
            doubt -> {
              throw new InputException(
                  "--column %s: that key is a band or a colour, which the diagram %s does not use,"
                      + " and %s cannot be one: %s. Leave it out.",
                  given, plan.diagram(), header.label(value.orElseThrow()), doubt);
            });
    String errorKey = Assignments.errorKey(given);
    Optional<Integer> error = assignments.column(errorKey).filter(any -> !isError(given));
    if (error.isPresent() && isValue(given)) {
      refuseLoneError(errorKey);
    }
    return Stream.concat(
        value.map(any -> given.toString()).stream(), error.map(any -> errorKey).stream());
  }

  /** A colour has an error only if each of its parts has. */
  private void refuseLoneError(String key) {
    if (plan.errors().stream().allMatch(term -> term.inColour() == 0)) {
      List<String> others =
          plan.values().stream()
              .filter(term -> term.inColour() != 0 && !isError(term.quantity()))
              .map(term -> Assignments.errorKey(term.quantity()))
              .filter(other -> !assignments.covers(other))
              .toList();
      if (!others.isEmpty()) {
        throw new InputException(
            "--column %s is of no use without the colour's other error. Name that with --column"
                + " %s=NAME.",
            key, others.get(0));
      }
    }
  }

  private boolean isValue(Quantity quantity) {
    return plan.values().stream().anyMatch(term -> term.quantity().equals(quantity));
  }

  private boolean isError(Quantity quantity) {
    return plan.errors().stream().anyMatch(term -> term.quantity().equals(quantity));
  }

  /** The finder has refused, or warned of, whatever else keeps them from use. */
  private Optional<Warning> spareAstrometry() {
    List<String> given =
        AstrometrySource.MOTION_KEYS.stream()
            .filter(key -> assignments.column(key).isPresent())
            .toList();
    boolean isOff =
        assignments.isOff(AstrometrySource.PMRA) || assignments.isOff(AstrometrySource.PMDEC);
    return plan.membership()
        .filter(any -> !given.isEmpty() && !isOff)
        .map(
            column ->
                Warning.of(
                    CODE,
                    "--column names %s, but the members come from %s. To find them by proper"
                        + " motion, give --members astrometry.",
                    String.join(", ", given),
                    header.label(column)));
  }
}
