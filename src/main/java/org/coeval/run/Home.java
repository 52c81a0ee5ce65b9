package org.coeval.run;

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
    return new Home(
        checkout != null ? Path.of(checkout) : Path.of(System.getProperty("user.home"), ".coeval"));
  }

  public GridLibrary grids() {
    return new GridLibrary(path.resolve("isochrones"));
  }

  Path runs() {
    return path.resolve("runs");
  }
}
