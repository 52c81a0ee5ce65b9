package org.coeval.isochrone.store;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coeval.files.WholeFile;
import org.coeval.input.InputException;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.isochrone.analytic.AnalyticGrid;
import org.coeval.isochrone.bolometric.MistSystem;

/** The folder of imported grids, and the way to open any grid that a user can name. */
public final class GridLibrary {
  public static final String BUILT_IN = "builtin";

  /** What {@code download} and {@code --corrections} call MIST's bolometric corrections. */
  public static final String MIST_CORRECTIONS = "mist-corrections";

  private static final String SUFFIX = ".grid";
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._+-]{0,99}");

  private final Path folder;

  /** The folder need not exist until a grid is imported. */
  public GridLibrary(Path isochronesFolder) {
    folder = isochronesFolder;
  }

  /** {@code builtin}, then the imported grids in alphabetical order. */
  public List<String> names() {
    if (!Files.isDirectory(folder)) {
      return List.of(BUILT_IN);
    }
    try (Stream<Path> files = Files.list(folder)) {
      return Stream.concat(
              Stream.of(BUILT_IN),
              files
                  .map(file -> file.getFileName().toString())
                  .filter(name -> name.endsWith(SUFFIX))
                  .map(name -> name.substring(0, name.length() - SUFFIX.length()))
                  .sorted())
          .toList();
    } catch (IOException e) {
      throw new InputException("Cannot list the grids in %s: %s.", folder, e).causedBy(e);
    }
  }

  /**
   * Opens {@code builtin}, an imported grid by its name or its file, or a folder, archive or file
   * of published tables.
   */
  public IsochroneGrid open(String nameOrPath) {
    return open(nameOrPath, ImportRules.WHOLE);
  }

  /**
   * The same, but published tables are read by these rules, so that an earlier run finds the grid
   * that it began with. Any other grid keeps its own format.
   */
  public IsochroneGrid open(String nameOrPath, ImportRules rules) {

    if (nameOrPath.equals(BUILT_IN)) {
      return new AnalyticGrid();
    }
    if (isImported(nameOrPath)) {
      return load(fileOf(nameOrPath), ImportOptions.DEFAULT, rules);
    }
    if (nameOrPath.isBlank() || !new File(nameOrPath).exists()) {
      throw new InputException(
          "There is no grid, folder or file '%s'. Choose one of %s, or add one with coeval"
              + " isochrones download parsec or coeval isochrones import.",
          nameOrPath, String.join(", ", names()));
    }
    return load(Path.of(nameOrPath), ImportOptions.DEFAULT, rules);
  }

  /** Such a name comes before a file or folder of the same name. */
  public boolean isImported(String name) {
    return NAME.matcher(name).matches() && Files.isRegularFile(fileOf(name));
  }

  /** Keeps the tables at {@code source} under a new name. The grid appears whole or not at all. */
  public IsochroneGrid add(String name, Path source, ImportOptions options) {
    return add(name, source, options, ImportRules.WHOLE);
  }

  /** The same by other rules, which remakes a grid that a stored run needs. */
  public IsochroneGrid add(String name, Path source, ImportOptions options, ImportRules rules) {
    requireFree(name);
    if (!Files.exists(source)) {
      throw new InputException("There is no folder or file %s to import.", source);
    }
    StoredGrid grid = load(source, options, rules);
    try {
      WholeFile.write(fileOf(name), out -> out.write(GridFile.toBytes(grid)));
    } catch (IOException e) {
      throw new InputException(
              "Cannot write to %s: %s. Set COEVAL_HOME to a folder that you can write to.",
              folder, e)
          .causedBy(e);
    }
    return grid;
  }

  /** Refuses a name that is malformed or taken. */
  public void requireFree(String name) {
    if (!NAME.matcher(name).matches() || name.equals(BUILT_IN)) {
      throw new InputException(
          "'%s' cannot name a grid. Give a --name of letters, digits, dots and hyphens, other than"
              + " %s.",
          name, BUILT_IN);
    }
    if (Files.exists(fileOf(name))) {
      throw new InputException(
          "There is a grid named %s already. Give another --name, or delete %s if no run needs it.",
          name, fileOf(name));
    }
  }

  /** The folder of the archives of MIST's corrections that have been downloaded. */
  public Path mistCorrections() {
    return folder.resolve(MIST_CORRECTIONS);
  }

  /** Where a folder keeps the archive that has this system. */
  public static Path archiveIn(Path corrections, MistSystem system) {
    return corrections.resolve(system.archive() + ".txz");
  }

  /** Where a download of this name keeps what has come so far. */
  public Path partsOf(String name) {
    return folder.resolve(name + ".parts");
  }

  private Path fileOf(String name) {
    return folder.resolve(name + SUFFIX);
  }

  private static StoredGrid load(Path source, ImportOptions options, ImportRules rules) {
    try {
      if (!GridFile.isOne(source) && !source.toString().endsWith(SUFFIX)) {
        return GridImporter.read(source, options, rules);
      }
      if (options.system().isPresent()) {
        throw new InputException(
            "%s is an imported grid, whose bands and system cannot change. Import the published"
                + " tables with --system.",
            source);
      }
      return GridFile.read(source);
    } catch (IOException e) {
      throw new InputException("Cannot read %s: %s.", source, e).causedBy(e);
    }
  }
}
