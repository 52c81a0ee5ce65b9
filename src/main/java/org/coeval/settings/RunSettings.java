package org.coeval.settings;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/**
 * The settings of a run as a whole. None of them changes its result.
 *
 * @param timeout how long one inversion may take before it counts as stuck, if the user has said
 */
public record RunSettings(int threads, Optional<Path> out, Optional<Duration> timeout) {
  /** Checks and reads them. */
  public static RunSettings read(Settings settings) {
    return new RunSettings(
        settings
            .find("threads")
            .map(given -> given.count(1, 4096))
            .orElse(Runtime.getRuntime().availableProcessors()),
        settings.find("out").map(Setting::path),
        settings.find("timeout").map(given -> Duration.ofSeconds(given.whole(1, 10_000_000))));
  }
}
