package org.coeval.plan;

import java.nio.file.Path;
import org.coeval.isochrone.store.GridLibrary;

/** The folder that holds {@code isochrones/} and {@code runs/}. */
public record Home(Path path) {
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
