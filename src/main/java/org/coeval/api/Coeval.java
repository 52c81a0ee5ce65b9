package org.coeval.api;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.coeval.catalogue.CatalogueOptions;
import org.coeval.catalogue.CatalogueReader;
import org.coeval.output.survey.ClustersCsv;
import org.coeval.output.survey.SurveyTally;
import org.coeval.plan.Home;
import org.coeval.plan.Plan;
import org.coeval.plan.Run;
import org.coeval.run.Plans;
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
  private final Set<Relay> surveys = ConcurrentHashMap.newKeySet();
  private boolean closed;

  private Coeval(Home home) {
    this.home = home;
  }

  /**
   * Keeps grids and runs where the command does: in {@code COEVAL_HOME}, or else ~/.coeval.
   *
   * @return an instance to close after use
   */
  public static Coeval open() {
    return new Coeval(Home.locate());
  }

  /**
   * Keeps grids and runs in a folder of your choice.
   *
   * @param home holds imported grids in {@code isochrones}, and new runs in {@code runs}
   * @return an instance to close after use
   */
  public static Coeval open(Path home) {
    return new Coeval(new Home(home));
  }

  /** {@return Coeval's version, such as {@code 1.0.0}} */
  public static String version() {
    return Provenance.version();
  }

  /**
   * Loads a grid of isochrones.
   *
   * @param nameOrPath {@code builtin}, an imported grid, or a folder or archive of published
   *     isochrones
   * @return the grid, which may serve many fits
   * @throws BadInputException if there is no such grid, or it cannot be read
   */
  public Grid grid(String nameOrPath) {
    return BadInputException.from(
        () ->
            new Grid(nameOrPath, home.grids().open(nameOrPath, home.editions().latest().grids())));
  }

  /**
   * Reads a table of stars.
   *
   * @param file in any format that {@code coeval fit} reads
   * @param options may give {@code diagram}, {@code column}, {@code where}, {@code encoding},
   *     {@code system} and {@code limits}
   * @return the stars of the rows that could be used
   * @throws BadInputException if the file cannot be read as a catalogue, or an option is wrong
   * @throws UncheckedIOException if the temporary folder has no room to unpack it
   */
  public Stars read(Path file, Options options) {
    options.refuse(
        "read",
        key ->
            !Options.READING.contains(key) && !List.of("limits", "members", "clump").contains(key));
    return BadInputException.from(
        () -> {
          CatalogueOptions reading = CatalogueSettings.read(options.over("fit"), List.of());
          return new Stars(CatalogueReader.read(file, reading), options.set("catalogue", file));
        });
  }

  /**
   * Draws a synthetic catalogue.
   *
   * @param grid the isochrones to draw from
   * @param options those of {@code coeval simulate}, such as {@code age} in Gyr and {@code stars}
   * @return the stars as they would be measured
   * @throws IOException if a file that an option names fails while it is read
   * @throws BadInputException if an option is wrong, or the cluster lies outside the grid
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
   *
   * @param stars the catalogue to fit
   * @param grid the isochrones to fit it with
   * @param options those of {@code coeval fit}, but for the ones that {@link #read} takes
   * @return the finished fit
   * @throws IOException if the run folder could not be written
   * @throws InterruptedException if the calling thread is interrupted
   * @throws java.util.concurrent.CancellationException if this is closed meanwhile
   * @throws BadInputException if an option is wrong, or the stars cannot be fitted with this grid
   * @throws IllegalStateException if this has been closed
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
   * coeval fit} does, and gives the same result. With the option {@code resume}, it goes on with
   * the run in {@code out} if that is the same one.
   *
   * @param stars the catalogue to fit
   * @param grid the isochrones to fit it with
   * @param options those of {@code coeval fit}, but for the ones that {@link #read} takes
   * @param listener is called on Coeval's threads, one call at a time, and should return quickly
   * @return the fit under way
   * @throws IOException if a file that an option names fails while it is read
   * @throws BadInputException if an option is wrong, or the stars cannot be fitted with this grid
   * @throws IllegalStateException if this has been closed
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
            () -> Plans.ofFit(home, all.over("fit"), stars.catalogue(), grid.content()));
    return begin(progress -> Runner.start(home, plan, progress), listener);
  }

  /**
   * Goes on with a fit that was cancelled or cut short.
   *
   * @param folder its run folder
   * @param listener is called on Coeval's threads, one call at a time, and should return quickly
   * @return the fit under way
   * @throws IOException if the folder fails while it is read
   * @throws BadInputException if the folder holds no run, or holds a campaign or a survey
   * @throws IllegalStateException if this has been closed
   */
  public Fitting resume(Path folder, Consumer<Progress> listener) throws IOException {
    if (BadInputException.from(() -> Status.of(folder)).command().hasCases()) {
      throw new BadInputException(
          folder + " holds a campaign or a survey. Go on with it by coeval resume.");
    }
    return begin(progress -> Runner.resume(home, folder, Map.of(), progress), listener);
  }

  /**
   * Fits many clusters, as {@code coeval survey} does, and waits for the end. An interrupt stops
   * it, and leaves a run that the command can resume.
   *
   * @param tables one table, with the option {@code by}; or else a file for each cluster
   * @param grid the isochrones to fit them with
   * @param options those of {@code coeval survey}, such as {@code by} and {@code priors}
   * @return how many were fitted, and where their table is
   * @throws IOException if the run folder could not be written
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted, or
   *     this is closed meanwhile
   * @throws BadInputException if an option is wrong, or no cluster can be fitted
   * @throws IllegalStateException if this has been closed
   */
  public Survey survey(List<Path> tables, Grid grid, Options options) throws IOException {
    options.refuse("survey", key -> key.equals("catalogue") || key.equals("isochrones"));
    Options all = options.set("catalogue", tables).set("isochrones", grid.name());
    Relay relay = new Relay(progress -> {});
    synchronized (this) {
      requireOpen();
      surveys.add(relay);
    }
    try {
      Run run =
          BadInputException.from(
              () ->
                  Runner.start(
                      home, Plans.ofSurvey(home, all.over("survey"), grid.content()), relay));
      SurveyTally tally = run.survey().orElseThrow();
      return new Survey(
          run.folder(), run.folder().resolve(ClustersCsv.FILE), tally.fitted(), tally.failed());
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    } finally {
      surveys.remove(relay);
    }
  }

  /** Cancels the fits that are under way, and waits for all of Coeval's threads to end. */
  @Override
  public void close() {
    synchronized (this) {
      closed = true;
      fittings.forEach(Fitting::cancel);
      surveys.forEach(Relay::cancel);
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

  private synchronized void requireOpen() {
    if (closed) {
      throw new IllegalStateException("this Coeval has been closed");
    }
  }

  private synchronized Fitting begin(Runner.Work work, Consumer<Progress> listener) {
    requireOpen();
    fittings.removeIf(Fitting::isDone);
    Fitting fitting = new Fitting(listener);
    fittings.add(fitting);
    // The threads that this one starts join its group, which is how close finds them.
    new Thread(threads, () -> fitting.carryOut(work), "coeval-fit").start();
    return fitting;
  }
}
