package org.coeval.isochrone.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.coeval.files.Sha256;
import org.coeval.input.InputException;
import org.coeval.input.Warning;
import org.coeval.isochrone.GridTable;
import org.coeval.isochrone.bolometric.BolometricCorrections;
import org.coeval.isochrone.bolometric.Corrector;
import org.coeval.isochrone.bolometric.TabulatedSystem;
import org.coeval.isochrone.format.IsochroneTables;
import org.coeval.isochrone.format.PublishedIsochrone;

/** Reads published tables into a grid, leaving out the files that are unfit and saying why. */
final class GridImporter {
  private static final int REASONS_SHOWN = 3;

  private GridImporter() {}

  static StoredGrid read(Path source, ImportOptions options, ImportRules rules) {

    Optional<BolometricCorrections> corrections = options.readCorrections();
    Optional<Corrector> corrector = corrections.map(Corrector::new);
    Function<PublishedIsochrone, Optional<PublishedIsochrone>> correction =
        corrector.isPresent() ? corrector.get()::correct : Optional::of;
    IsochroneTables tables =
        new IsochroneTables(options.columns(), corrector.isEmpty(), rules.reading());
    List<AlignedFile> files = new ArrayList<>();
    Set<String> reasons = new TreeSet<>();
    new TableFiles(
            options,
            (name, bytes) -> {
              try {
                files.add(AlignedFile.read(tables, correction, rules, name, bytes));
              } catch (InputException e) {
                reasons.add(String.valueOf(e.getMessage()));
              }
            })
        .walk(source);
    List<Warning> uncovered = corrector.map(Corrector::warnings).orElse(List.of());
    if (files.stream().allMatch(file -> file.entries().isEmpty())) {
      uncovered.forEach(warning -> reasons.add(warning.message()));
      throw new InputException(
          "%s holds no usable isochrones. %s",
          source,
          reasons.isEmpty()
              ? "It has no file that matches " + options.only() + "."
              : reasons.stream().limit(REASONS_SHOWN).collect(Collectors.joining(" ")));
    }
    files.sort(Comparator.comparing(AlignedFile::name));
    List<Warning> warnings = new ArrayList<>();
    reasons.forEach(reason -> warnings.add(GridAssembler.leftOut(reason)));
    warnings.addAll(uncovered);
    files.forEach(file -> warnings.addAll(file.doubts()));
    List<Double> unaligned =
        files.stream().flatMap(file -> file.unaligned().stream()).sorted().toList();
    if (!unaligned.isEmpty()) {
      warnings.add(
          Warning.of(
              "isochrone-ages-left-out",
              "Left out %d isochrones of %s to %s Gyr: too young, coarse or short to align.",
              unaligned.size(),
              unaligned.get(0),
              unaligned.get(unaligned.size() - 1)));
    }
    GridTable table =
        new GridAssembler(warnings)
            .assemble(files.stream().flatMap(file -> file.entries().stream()).toList(), rules);
    if (corrections.isPresent()) {
      table = table.with(corrections.get().extinction());
    } else if (options.system().isPresent()) {
      table = inSystem(table, options.system().get());
    }
    return new StoredGrid(table, Sha256.of(GridFile.encode(table)), List.copyOf(warnings));
  }

  /** Records the user's name for the tables' own bands, unless it is plainly not theirs. */
  private static GridTable inSystem(GridTable table, String name) {
    if (TabulatedSystem.ALL.stream()
        .anyMatch(
            system ->
                system.name().equalsIgnoreCase(name)
                    && Collections.disjoint(system.bands(), table.bands()))) {
      throw new InputException(
          "The tables have no band of the system %s. Give --corrections to compute them.", name);
    }
    return new GridTable(
        table.format(),
        table.family(),
        Optional.of(name).filter(text -> !text.isEmpty()),
        table.bands(),
        table.extinction(),
        table.landmarks(),
        table.sequences());
  }
}
