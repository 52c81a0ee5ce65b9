package org.coeval.run;

import java.io.IOException;
import java.nio.file.Path;

/** A run could not go on. What it had finished is in its folder. */
public final class RunStopped extends IOException {
  private final transient Path folder;

  RunStopped(Path folder, IOException cause) {
    super("cannot write to " + folder + ": " + cause.getMessage(), cause);
    this.folder = folder;
  }

  public Path folder() {
    return folder;
  }
}
