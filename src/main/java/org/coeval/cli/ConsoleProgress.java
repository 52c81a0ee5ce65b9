package org.coeval.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.coeval.api.Progress;
import org.coeval.api.Status;
import org.jspecify.annotations.Nullable;

/** Prints progress as occasional lines, and how to resume should the process be told to stop. */
final class ConsoleProgress implements Progress, AutoCloseable {
  private static final Duration FIRST_PAUSE = Duration.ofSeconds(5);

  private final PrintWriter err;
  private @Nullable Thread farewell;
  private volatile List<Status.Node> nodes = List.of();
  private long start;
  private long lastLine;
  private long doneBefore;
  private long done;
  private long total;

  ConsoleProgress(PrintWriter err) {
    this.err = err;
  }

  /** The command that finishes a run, quoted for a POSIX shell. */
  static String resumeCommand(Path folder) {
    String path = folder.toAbsolutePath().normalize().toString();
    return "coeval resume "
        + (path.matches("[\\w/.+,:=@-]+") ? path : "'" + path.replace("'", "'\\''") + "'");
  }

  /** Such as 45 s, 12 min or 3.5 h. */
  static String roughly(Duration time) {
    long seconds = time.toSeconds();
    if (seconds < 100) {
      return Math.max(1, seconds) + " s";
    }
    return seconds < 6000
        ? Math.round(seconds / 60.0) + " min"
        : String.format(Locale.ROOT, "%.1f h", seconds / 3600.0);
  }

  @Override
  public void note(String message) {
    err.println(message);
  }

  @Override
  public void began(Path folder, long doneAlready, long inversions) {
    start = System.nanoTime();
    lastLine = start;
    doneBefore = doneAlready;
    done = doneAlready;
    total = inversions;
    farewell =
        new Thread(
            () -> {
              err.println(
                  "Stopped. What was finished is kept; go on with: " + resumeCommand(folder));
              err.flush();
            });
    Runtime.getRuntime().addShutdownHook(farewell);
    err.println("Running " + (total - done) + " of " + total + " inversions in " + folder + ".");
  }

  /** Lines thin out as a run goes on, so that a night's log stays short. */
  @Override
  public void advanced() {
    done++;
    long now = System.nanoTime();
    if (done < total && now - lastLine > Math.max(FIRST_PAUSE.toNanos(), (now - start) / 10)) {
      Duration left =
          Duration.ofNanos((now - start) / (done - doneBefore)).multipliedBy(total - done);
      err.println(
          done
              + " of "
              + total
              + " done, about "
              + roughly(left)
              + " left."
              + nodes.stream().map(node -> " " + node + ".").collect(Collectors.joining()));
      lastLine = now;
    }
  }

  @Override
  public void nodes(List<Status.Node> atWork) {
    nodes = atWork;
  }

  @Override
  public void close() {
    try {
      if (farewell != null) {
        Runtime.getRuntime().removeShutdownHook(farewell);
      }
    } catch (IllegalStateException stopping) {
      // A signal came first, and the hook has the last word.
    }
  }
}
