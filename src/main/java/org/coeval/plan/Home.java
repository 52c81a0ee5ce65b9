package org.coeval.plan;

import java.nio.file.Path;
import org.coeval.edition.Editions;
import org.coeval.isochrone.store.GridLibrary;

/**
 * What a run needs beside its settings.
 *
 * @param path the folder that holds {@code isochrones/} and {@code runs/}
 * @param editions those that its settings may name
 */
public record Home(Path path, Editions editions) {
  public Home(Path path) {
    this(path, Editions.ALL);
  }

  /** {@code COEVAL_HOME}; or else the checkout that the launcher is in; or else ~/.coeval. */
  public static Home locate() {
    String named = System.getenv("COEVAL_HOME");
    if (named != null && !named.isBlank()) {
      return new Home(Path.of(named));
    }
    String checkout = System.getProperty("coeval.checkout");
    if (checkout != null) {
      return new Home(Path.of(checkout));
    }
    // Java 17 takes user.home from the list of accounts, which a container may lack.
    String own = System.getenv().getOrDefault("HOME", "");
    return new Home(
        Path.of(own.startsWith("/") ? own : System.getProperty("user.home"), ".coeval"));
  }

  public GridLibrary grids() {
    return new GridLibrary(path.resolve("isochrones"));
  }

  public Path runs() {
    return path.resolve("runs");
  }
}
