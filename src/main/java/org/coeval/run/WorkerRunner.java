package org.coeval.run;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import org.coeval.engine.LocalNode;
import org.coeval.logging.RunLog;
import org.coeval.plan.Home;
import org.coeval.plan.RunSettings;
import org.coeval.remote.ClusterKey;
import org.coeval.remote.Endpoint;
import org.coeval.remote.Worker;
import org.coeval.settings.Setting;
import org.coeval.settings.Settings;

/** Lends this machine to a run on another. */
public final class WorkerRunner {
  private WorkerRunner() {}

  /**
   * Returns when the run has ended. A coordinator of another {@code version} refuses the worker.
   */
  @SuppressWarnings("try") // the log is only held open
  public static void serve(Home home, Settings settings, String version, Consumer<String> notes)
      throws IOException {
    Endpoint coordinator = settings.get("join").as(Endpoint::parse);
    int threads = RunSettings.threads(settings, 1);

    Worker worker =
        new Worker(
            coordinator,
            settings
                .find("host")
                .map(
                    given ->
                        given.as(
                            host ->
                                host.matches(".*:\\d+")
                                    ? Endpoint.parse(host)
                                    : Endpoint.of(host, 0))),
            RunSettings.key(settings),
            version,
            home.editions().parameters(),
            ownName(),
            LocalNode.slots(threads),
            (description, pieces) -> PlanCodec.unpack(home, description, pieces, threads),
            notes);
    Duration patience = Duration.ofSeconds(settings.get("wait").whole(1, 10_000_000));
    try (RunLog log = new RunLog(settings.find("log").map(Setting::path))) {
      worker.serve(patience);
    }
  }

  /** Makes the key file that a cluster's machines share. */
  public static void makeKey(Path file) throws IOException {
    ClusterKey.create(file);
  }

  /** The JVM knows itself as PID@HOST. */
  private static String ownName() {
    return ManagementFactory.getRuntimeMXBean().getName();
  }
}
