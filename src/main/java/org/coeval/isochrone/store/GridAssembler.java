package org.coeval.isochrone.store;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coeval.input.InputException;
import org.coeval.input.Warning;
import org.coeval.isochrone.AgeSequence;
import org.coeval.isochrone.GridTable;
import org.coeval.isochrone.Landmarks;
import org.coeval.photometry.Band;
import org.coeval.photometry.StellarExtinction;

/** Sorts aligned isochrones into a grid, and refuses a mixture that is not one. */
final class GridAssembler {
  /** Two tables of one node are the same models if they differ by less than this mean, in mag. */
  private static final double SAME_MODELS = 0.01;

  private static final String REMEDY =
      "Keep one kind: import them with --only PATTERN, or move the others away.";

  private final List<Warning> warnings;

  /**
   * Dartmouth has young ages in a file of their own. Both files have the age at which they meet,
   * from two runs that may differ.
   */
  private record AgesByFile(Map<String, DoubleSummaryStatistics> ages) {
    static AgesByFile of(List<AlignedFile.Entry> entries) {
      return new AgesByFile(
          entries.stream()
              .collect(
                  Collectors.groupingBy(
                      AlignedFile.Entry::file,
                      Collectors.summarizingDouble(entry -> entry.isochrone().age()))));
    }

    /** Whether one's file ends at their common age, and the other's goes on from there. */
    boolean meet(AlignedFile.Entry one, AlignedFile.Entry other) {
      DoubleSummaryStatistics first = Objects.requireNonNull(ages.get(one.file()));
      DoubleSummaryStatistics second = Objects.requireNonNull(ages.get(other.file()));
      return first.getMin() < first.getMax()
          && second.getMin() < second.getMax()
          && (first.getMax() == second.getMin() || second.getMax() == first.getMin());
    }
  }

  /** What is left out is added to {@code warnings}. */
  GridAssembler(List<Warning> warnings) {
    this.warnings = warnings;
  }

  static Warning leftOut(String reason) {
    return Warning.of("isochrone-file-left-out", "Left out: %s", reason);
  }

  GridTable assemble(List<AlignedFile.Entry> all, ImportRules rules) {
    List<AlignedFile.Entry> entries = withStandardHelium(all);
    AlignedFile.Entry first = entries.get(0);
    AgesByFile ends = AgesByFile.of(entries);
    List<Band> bands = new ArrayList<>(first.bands());
    Map<Double, Map<Double, Map<Double, AlignedFile.Entry>>> nodes = new TreeMap<>();
    for (AlignedFile.Entry entry : entries) {
      if (!entry.physics().equals(first.physics())) {
        throw new InputException(
            "%s is %s but %s is %s: a grid cannot mix models, helium or colour tables. %s",
            first.file(), first.physics(), entry.file(), entry.physics(), REMEDY);
      }
      bands.retainAll(entry.bands());
      if (bands.isEmpty()) {
        throw new InputException(
            "%s has no band in common with the files before it, such as %s. %s",
            entry.file(), first.file(), REMEDY);
      }
      // Adding zero turns -0.0, which would be a key of its own, into 0.0.
      AlignedFile.Entry earlier =
          nodes
              .computeIfAbsent(entry.composition().alpha() + 0.0, alpha -> new TreeMap<>())
              .computeIfAbsent(entry.composition().feh() + 0.0, feh -> new TreeMap<>())
              .putIfAbsent(entry.isochrone().age(), entry);
      if (earlier != null && !ends.meet(earlier, entry)) {
        requireSame(earlier, entry, bands);
      }
    }
    List<AgeSequence> sequences = new ArrayList<>();
    for (var set : nodes.values()) {
      sequences.addAll(
          sharingAnAge(
              set.values().stream().map(byAge -> sequence(byAge.values(), bands)).toList()));
    }
    return withoutEmptyStages(
        new GridTable(
            rules.format(),
            first.physics().family(),
            Optional.of(first.system()).filter(name -> rules.recordsSystem() && !name.isEmpty()),
            List.copyOf(bands),
            StellarExtinction.NONE,
            rules.landmarks(),
            sequences));
  }

  /**
   * A family has helium burning if its oldest isochrones do. Dartmouth follows only young stars
   * past the tip, and a branch that vanished with age would mislead a fit.
   */
  private static GridTable withoutEmptyStages(GridTable table) {
    Landmarks marks = table.landmarks();
    if (table.sequences().stream()
        .map(AgeSequence::isochrones)
        .anyMatch(nodes -> nodes.get(nodes.size() - 1).burnsHelium(marks))) {
      return table;
    }
    return table.with(
        marks.toTip(), table.sequences().stream().map(sequence -> sequence.toTip(marks)).toList());
  }

  private List<AlignedFile.Entry> withStandardHelium(List<AlignedFile.Entry> entries) {
    List<AlignedFile.Entry> standard =
        entries.stream().filter(entry -> entry.physics().standardHelium()).toList();
    if (standard.isEmpty()) {
      return entries;
    }
    entries.stream()
        .filter(entry -> !entry.physics().standardHelium())
        .map(AlignedFile.Entry::file)
        .distinct()
        .forEach(
            file ->
                warnings.add(
                    leftOut(
                        file + " has more helium than the rest. Import it apart, with --only.")));
    return standard;
  }

  private static void requireSame(
      AlignedFile.Entry one, AlignedFile.Entry other, List<Band> bands) {
    float[] first = one.isochrone().inBands(one.bands(), bands).values();
    float[] second = other.isochrone().inBands(other.bands(), bands).values();
    double difference =
        IntStream.range(0, first.length).mapToDouble(i -> Math.abs(first[i] - second[i])).sum()
            / first.length;
    if (difference > SAME_MODELS) {
      throw new InputException(
          "%s and %s give different isochrones for [Fe/H] = %.2f at %s Gyr, so their helium or"
              + " colour tables differ. %s",
          one.file(), other.file(), one.composition().feh(), one.isochrone().age(), REMEDY);
    }
  }

  private static AgeSequence sequence(Collection<AlignedFile.Entry> byAge, List<Band> bands) {
    return new AgeSequence(
        byAge.iterator().next().composition(),
        byAge.stream().map(entry -> entry.isochrone().inBands(entry.bands(), bands)).toList());
  }

  /** The most metallicities that have an age in common; among equals, those of the oldest age. */
  private List<AgeSequence> sharingAnAge(List<AgeSequence> set) {
    double age =
        set.stream()
            .map(sequence -> sequence.ages().high())
            .max(
                Comparator.<Double>comparingLong(
                        end ->
                            set.stream().filter(sequence -> sequence.ages().contains(end)).count())
                    .thenComparing(Comparator.naturalOrder()))
            .orElseThrow();
    List<AgeSequence> kept = new ArrayList<>();
    for (AgeSequence sequence : set) {
      if (!sequence.ages().contains(age)) {
        warnings.add(
            Warning.of(
                "isochrone-metallicity-left-out",
                "Left out [Fe/H] = %.2f: its ages, %s to %s Gyr, miss the %s Gyr of the rest.",
                sequence.composition().feh(),
                sequence.ages().low(),
                sequence.ages().high(),
                age));
        continue;
      }
      if (!kept.isEmpty()
          && kept.get(kept.size() - 1).composition().logZ() > sequence.composition().logZ()) {
        throw new InputException(
            "Z falls while [Fe/H] rises to %.2f, so the tables differ in helium or mixture. %s",
            sequence.composition().feh(), REMEDY);
      }
      kept.add(sequence);
    }
    return kept;
  }
}
