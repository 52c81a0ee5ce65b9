package org.coeval.network;

import java.io.IOException;

/** A reply that began and did not end, as when a server's time runs out while it sends. */
public final class BrokenOff extends IOException {
  public BrokenOff(String cause) {
    super(cause);
  }
}
