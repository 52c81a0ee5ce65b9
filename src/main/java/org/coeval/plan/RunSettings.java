package org.coeval.plan;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.coeval.remote.ClusterKey;
import org.coeval.remote.Endpoint;
import org.coeval.settings.Setting;
import org.coeval.settings.Settings;

/**
 * The settings of a run as a whole. None of these fields changes its result.
 *
 * @param resume whether to go on with the run in {@code out}, if it is this one
 * @param timeout how long one fit may take before it counts as stuck, if the user has said
 * @param listen where workers may join
 * @param draws whether the run ends with a report
 */
public record RunSettings(
    int threads,
    Optional<Path> out,
    boolean resume,
    Optional<Duration> timeout,
    Optional<Endpoint> listen,
    Optional<ClusterKey> key,
    boolean draws) {

  /** The keys that belong to one start on one machine, and are not stored with a run. */
  public static final List<String> LOCAL =
      List.of("threads", "out", "resume", "listen", "key", "quiet", "no-report");

  /** Checks and reads them. */
  public static RunSettings read(Settings settings) {
    Optional<Endpoint> listen = settings.find("listen").map(given -> given.as(Endpoint::parse));
    Optional<ClusterKey> key = key(settings);
    int threads = threads(settings, 0);
    if (listen.isEmpty() && threads == 0) {
      throw settings
          .get("threads")
          .mistake("0 leaves all computing to workers, which needs --listen HOST:PORT.");
    }
    boolean resume = settings.isOn("resume");
    if (resume && settings.find("out").isEmpty()) {
      throw settings.get("resume").mistake("it needs the run's folder. Give that with --out.");
    }
    listen.ifPresent(address -> address.checkSafe(key));
    listen.ifPresent(Endpoint::checkFree);
    return new RunSettings(
        threads,
        settings.find("out").map(Setting::path),
        resume,
        settings.find("timeout").map(given -> Duration.ofSeconds(given.whole(1, 10_000_000))),
        listen,
        key,
        !settings.isOn("no-report"));
  }

  public static long seed(Settings settings) {
    return settings.get("seed").whole(Long.MIN_VALUE, Long.MAX_VALUE);
  }

  /** All cores, unless the user says. */
  public static int threads(Settings settings, int least) {
    return settings
        .find("threads")
        .map(given -> given.count(least, 4096))
        .orElse(Runtime.getRuntime().availableProcessors());
  }

  public static Optional<ClusterKey> key(Settings settings) {
    return settings.find("key").map(given -> ClusterKey.read(given.path()));
  }
}
