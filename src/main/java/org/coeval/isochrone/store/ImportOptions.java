package org.coeval.isochrone.store;

import java.util.Map;
import org.apache.commons.io.FilenameUtils;

/**
 * How to read published tables.
 *
 * @param columns the mapping of a plain table; empty for the known families
 * @param only the file names to read, in which {@code *} and {@code ?} are wildcards
 * @param maxUnpackedBytes the most that may be read, once unpacked
 */
public record ImportOptions(Map<String, String> columns, String only, long maxUnpackedBytes) {
  public static final ImportOptions DEFAULT = new ImportOptions(Map.of(), "*", 16L << 30);

  boolean admits(String fileName) {
    return FilenameUtils.wildcardMatch(fileName, only);
  }
}
