package org.coeval.isochrone.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.coeval.input.InputException;
import org.coeval.input.Sha256;
import org.coeval.input.Warning;
import org.coeval.isochrone.GridTable;
import org.coeval.isochrone.format.IsochroneTables;

/** Reads published tables into a grid, leaving out the files that are unfit and saying why. */
final class GridImporter {
  private static final int REASONS_SHOWN = 3;

  private GridImporter() {}

  static StoredGrid read(Path source, ImportOptions options, int format) {
    Alignment alignment = new Alignment(format);
    IsochroneTables tables = new IsochroneTables(options.columns());
    List<AlignedFile> files = new ArrayList<>();
    Set<String> reasons = new TreeSet<>();
    new TableFiles(
            options,
            (name, bytes) -> {
              try {
                files.add(AlignedFile.read(tables, alignment, name, bytes));
              } catch (InputException e) {
                reasons.add(String.valueOf(e.getMessage()));
              }
            })
        .walk(source);
    if (files.isEmpty()) {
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
            .assemble(files.stream().flatMap(file -> file.entries().stream()).toList(), alignment);
    return new StoredGrid(table, Sha256.of(GridFile.encode(table)), List.copyOf(warnings));
  }
}
