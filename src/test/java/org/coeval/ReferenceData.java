package org.coeval;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;

/** Published isochrones and photometry, which are other people's work and not in this project. */
public final class ReferenceData {
  private ReferenceData() {}

  /** A file under {@code COEVAL_REFERENCE_DATA}; skips the calling test when that is not set. */
  public static Path path(String relative) {
    TagCheck.require(ReadsPublishedData.TAG);
    String root = System.getenv("COEVAL_REFERENCE_DATA");
    assumeTrue(root != null && !root.isBlank(), "COEVAL_REFERENCE_DATA is not set");
    return Path.of(root).resolve(relative);
  }
}
