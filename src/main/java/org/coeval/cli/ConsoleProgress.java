package org.coeval.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.coeval.inference.BestSoFar;
import org.coeval.parameter.Parameters;
import org.coeval.plan.NodeStatus;
import org.coeval.plan.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Shows progress: a bar on a terminal, and occasional lines elsewhere. Should the process be told
 * to stop, it says how to resume.
 */
final class ConsoleProgress implements Progress, AutoCloseable {
  private static final long BAR_PAUSE = Duration.ofMillis(100).toNanos();
  private static final long LINE_PAUSE = Duration.ofSeconds(5).toNanos();
  private static final String ERASE = "\r\033[K";

  private final PrintWriter err;
  private final Terminal terminal;
  private final boolean quiet;
  private final LongSupplier clock;
  private @Nullable Thread shutdownHook;
  private List<NodeStatus> nodes = List.of();
  private Optional<Parameters> best = Optional.empty();
  private String stage = "fitting";
  private boolean barShown;
  private boolean closed;
  private long start;
  private long lastShown;
  private long firstEnded;
  private long doneBefore;
  private long done;
  private long total;

  /** {@code clock} counts nanoseconds. */
  ConsoleProgress(PrintWriter err, Terminal terminal, boolean quiet, LongSupplier clock) {
    this.err = err;
    this.terminal = terminal;
    this.quiet = quiet;
    this.clock = clock;
  }

  /** The command that finishes a run, quoted for a POSIX shell. */
  static String resumeCommand(Path folder) {
    String path = folder.toAbsolutePath().normalize().toString();
    return "coeval resume "
        + (path.matches("[\\w/.+,:=@-]+") ? path : "'" + path.replace("'", "'\\''") + "'");
  }

  @Override
  public void note(String message) {
    if (!quiet) {
      warn(message);
    }
  }

  @Override
  public synchronized void warn(String message) {
    boolean hadBar = barShown;
    eraseBar();
    err.println(Terminal.harmless(message));
    if (hadBar) {
      show(true);
    }
  }

  @Override
  public synchronized void began(Path folder, long doneAlready, long fits) {
    start = clock.getAsLong();
    lastShown = start;
    doneBefore = doneAlready;
    done = doneAlready;
    total = fits;
    shutdownHook =
        new Thread(
            () ->
                sayLast(
                    "Stopped. What was finished is kept; go on with: " + resumeCommand(folder)));
    Runtime.getRuntime().addShutdownHook(shutdownHook);
    note("Running " + (total - done) + " of " + total + " fits in " + folder + ".");
    show(true);
  }

  @Override
  public synchronized void advanced() {
    if (done++ == doneBefore) {
      firstEnded = clock.getAsLong();
    }
    show(false);
  }

  @Override
  public synchronized void saw(BestSoFar latest) {
    String before = stage;
    stage =
        switch (latest.stage()) {
          case SEARCHING -> "searching";
          case REFINING -> "refining";
          case SAMPLING -> "sampling";
          case SIMULATING -> "error bars";
        };
    best = Optional.of(latest.best());
    show(!stage.equals(before));
  }

  @Override
  public synchronized void nodes(List<NodeStatus> atWork) {
    nodes = atWork;
    if (terminal.live()) {
      show(false);
    }
  }

  @Override
  public synchronized void drawing() {
    stage = "drawing";
    show(true);
  }

  @Override
  public synchronized void close() {
    eraseBar();
    closed = true;
    try {
      if (shutdownHook != null) {
        Runtime.getRuntime().removeShutdownHook(shutdownHook);
      }
    } catch (IllegalStateException stopping) {
      // A signal came first, and the hook has the last word.
    }
  }

  private synchronized void sayLast(String message) {
    closed = true;
    warn(message);
    err.flush();
  }

  /** Plain lines thin out as a run goes on, so that a night's log stays short. */
  private void show(boolean urgent) {
    long now = clock.getAsLong();
    if (quiet || closed) {
      return;
    }
    if (terminal.live() && (urgent || now - lastShown > BAR_PAUSE)) {
      err.print(ERASE + line(now).bar(terminal));
      err.flush();
      barShown = true;
      lastShown = now;
    } else if (!terminal.live()
        && done < total
        && now - lastShown > Math.max(LINE_PAUSE, (now - start) / 10)) {
      err.println(Terminal.harmless(line(now).sentence()));
      lastShown = now;
    }
  }

  /** The first fit also pays for the start, so after a few more it is left out of the rate. */
  private ProgressLine line(long now) {
    long since = done - doneBefore;
    Optional<Duration> left = Optional.empty();
    if (since > 0 && done < total) {
      long each = since > 4 ? (now - firstEnded) / (since - 1) : (now - start) / since;
      left = Optional.of(Duration.ofNanos(each).multipliedBy(total - done));
    }
    return new ProgressLine(stage, done, total, left, best, nodes);
  }

  private void eraseBar() {
    if (barShown) {
      err.print(ERASE);
      err.flush();
      barShown = false;
    }
  }
}
