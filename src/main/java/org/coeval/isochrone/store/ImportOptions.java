package org.coeval.isochrone.store;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.io.FilenameUtils;
import org.coeval.input.InputException;
import org.coeval.isochrone.bolometric.BolometricCorrections;
import org.coeval.isochrone.bolometric.MistSystem;
import org.coeval.isochrone.bolometric.TabulatedSystem;

/**
 * How to read published tables.
 *
 * @param columns the mapping of a plain table; empty for the known families
 * @param only the file names to read, in which {@code *} and {@code ?} are wildcards
 * @param maxUnpackedBytes the most that may be read, once unpacked
 * @param system the photometric system to record, in place of the one in the tables' header
 * @param corrections bolometric corrections, which replace the tables' bands by the system's
 */
public record ImportOptions(
    Map<String, String> columns,
    String only,
    long maxUnpackedBytes,
    Optional<String> system,
    Optional<Path> corrections) {
  public static final ImportOptions DEFAULT = new ImportOptions(Map.of(), "*", 16L << 30);

  /** Refuses corrections without a system. */
  public ImportOptions {
    if (corrections.isPresent() && system.isEmpty()) {
      throw new InputException(
          "--corrections needs a --system. MIST's have %s; Casagrande & VandenBerg's have %s.",
          MistSystem.ALL.stream().map(MistSystem::name).collect(Collectors.joining(", ")),
          TabulatedSystem.ALL.stream()
              .map(TabulatedSystem::name)
              .collect(Collectors.joining(", ")));
    }
  }

  /** For tables in their own bands. */
  public ImportOptions(Map<String, String> columns, String only, long maxUnpackedBytes) {
    this(columns, only, maxUnpackedBytes, Optional.empty(), Optional.empty());
  }

  /** Reads the corrections, if there are any. A fault in them is an input error. */
  public Optional<BolometricCorrections> readCorrections() {
    return corrections.map(
        path -> CorrectionFiles.read(path, system.orElseThrow(), maxUnpackedBytes));
  }

  /** A pattern with a separator, of either kind, goes by the end of the path. */
  boolean admits(String path) {
    String pattern = only.replace('\\', '/');
    String name = FilenameUtils.getName(path.replace('\0', ' '));
    return !name.startsWith(".")
        && (pattern.contains("/")
            ? FilenameUtils.wildcardMatch(
                "/" + path.replace('\\', '/'), "*/" + pattern.replaceFirst("^\\./", ""))
            : FilenameUtils.wildcardMatch(name, pattern));
  }
}
