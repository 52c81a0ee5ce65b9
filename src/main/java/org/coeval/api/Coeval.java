package org.coeval.api;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.coeval.catalogue.CatalogueOptions;
import org.coeval.catalogue.CatalogueReader;
import org.coeval.run.Command;
import org.coeval.run.Home;
import org.coeval.run.Plan;
import org.coeval.run.Runner;
import org.coeval.run.Simulation;
import org.coeval.run.Status;
import org.coeval.settings.CatalogueSettings;
import org.coeval.store.Provenance;

/**
 * Reads, simulates and fits star clusters. It may be used from several threads.
 *
 * <p>A mistake in a file or an option is a {@link BadInputException}. Nothing here prints or exits.
 */
public final class Coeval implements AutoCloseable {
  private static final Duration SHUTDOWN_TIMEOUT = Duration.ofSeconds(10);

  private final Home home;
  private final ThreadGroup threads = new ThreadGroup("coeval");
  private final Set<Fitting> fittings = new HashSet<>();
  private boolean closed;

  private Coeval(Home home) {
    this.home = home;
  }

  /**
   * With grids and runs where the command keeps them: in {@code COEVAL_HOME}, or else ~/.coeval.
   */
  public static Coeval open() {
    return new Coeval(Home.locate());
  }

  /** With imported grids in {@code home/isochrones}, and new runs in {@code home/runs}. */
  public static Coeval open(Path home) {
    return new Coeval(new Home(home));
  }

  /** Such as {@code 1.0.0}. */
  public static String version() {
    return Provenance.version();
  }

  /** Loads {@code builtin}, an imported grid, or a folder or archive of published isochrones. */
  public Grid grid(String nameOrPath) {
    return BadInputException.from(() -> new Grid(nameOrPath, home.grids().open(nameOrPath)));
  }

  /**
   * Reads a table of stars, in any format that {@code coeval fit} reads.
   *
   * @param options may give {@code diagram}, {@code column}, {@code where} and {@code limits}
   */
  public Stars read(Path file, Options options) {
    options.refuse("read", key -> !Options.READING.contains(key) && !key.equals("limits"));
    return BadInputException.from(
        () -> {
          CatalogueOptions reading = CatalogueSettings.read(options.over("fit"), List.of());
          return new Stars(CatalogueReader.read(file, reading), options.set("catalogue", file));
        });
  }

  /**
   * Draws a synthetic catalogue.
   *
   * @param options those of {@code coeval simulate}, such as {@code age} in Gyr and {@code stars}
   */
  public Stars simulate(Grid grid, Options options) throws IOException {
    options.refuse("simulate", key -> key.equals("isochrones") || key.equals("out"));
    return BadInputException.from(
        () ->
            new Stars(
                Simulation.draw(
                    home,
                    options.set("isochrones", grid.name()).over("simulate"),
                    grid.content())));
  }

  /**
   * The same as {@link #start} and then {@link Fitting#await}, but an interrupt cancels the fit.
   */
  public Fit fit(Stars stars, Grid grid, Options options) throws IOException, InterruptedException {
    Fitting fitting = start(stars, grid, options, progress -> {});
    try {
      return fitting.await();
    } finally {
      fitting.cancel();
    }
  }

  /**
   * Checks the options, and begins a fit on threads of its own. It makes a run folder as {@code
   * coeval fit} does, and gives the same result.
   *
   * @param options those of {@code coeval fit}, but for the ones that {@link #read} takes
   * @param listener is called on Coeval's threads, one call at a time, and should return quickly
   */
  public Fitting start(Stars stars, Grid grid, Options options, Consumer<Progress> listener)
      throws IOException {
    options.refuse(
        "fit",
        key ->
            Options.READING.contains(key) || key.equals("catalogue") || key.equals("isochrones"));
    Options all = stars.origin().and(options).set("isochrones", grid.name());
    Plan plan =
        BadInputException.from(
            () -> Plan.ofFit(home, all.over("fit"), stars.catalogue(), grid.content()));
    return begin(progress -> Runner.start(home, plan, progress), listener);
  }

  /** Goes on with a fit that was cancelled or cut short, from its run folder. */
  public Fitting resume(Path folder, Consumer<Progress> listener) throws IOException {
    if (BadInputException.from(() -> Status.of(folder)).command() == Command.CAMPAIGN) {
      throw new BadInputException(folder + " holds a campaign. Go on with it by coeval resume.");
    }
    return begin(progress -> Runner.resume(home, folder, Map.of(), progress), listener);
  }

  /** Cancels the fits that are under way, and waits for all of Coeval's threads to end. */
  @Override
  public void close() {
    synchronized (this) {
      closed = true;
      fittings.forEach(Fitting::cancel);
    }
    long deadline = System.nanoTime() + SHUTDOWN_TIMEOUT.toNanos();
    Thread[] one = new Thread[1];
    try {
      while (threads.enumerate(one) > 0
          && System.nanoTime() < deadline
          && !threads.parentOf(Thread.currentThread().getThreadGroup())) {
        one[0].join(100);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized Fitting begin(Runner.Work work, Consumer<Progress> listener) {
    if (closed) {
      throw new IllegalStateException("this Coeval has been closed");
    }
    fittings.removeIf(Fitting::isDone);
    Fitting fitting = new Fitting(listener);
    fittings.add(fitting);
    // The threads that this one starts join its group, which is how close finds them.
    new Thread(threads, () -> fitting.carryOut(work), "coeval-fit").start();
    return fitting;
  }
}
