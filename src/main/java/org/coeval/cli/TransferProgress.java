package org.coeval.cli;

import java.io.PrintWriter;
import java.net.URI;
import java.util.Locale;
import org.coeval.network.Client;

/** Tells how a download goes, in lines. */
final class TransferProgress implements Client.Progress {
  private static final long BYTES_PER_LINE = 10_000_000;

  /** In bytes. Less would read as 0.0 MB. */
  private static final long LEAST_SHOWN = 50_000;

  private final PrintWriter err;
  private long linesShown;

  TransferProgress(PrintWriter err) {
    this.err = err;
  }

  @Override
  public void received(long bytes, long total) {
    if (bytes >= (linesShown + 1) * BYTES_PER_LINE || (bytes == total && bytes >= LEAST_SHOWN)) {
      linesShown++;
      err.printf(
          Locale.ROOT,
          "Received %.1f MB%s%n",
          bytes / 1e6,
          total > 0 ? " (" + 100 * bytes / total + "%)" : "");
    }
  }

  @Override
  public void failed(URI address, String cause) {
    note(address + ": " + cause);
  }

  @Override
  public void note(String text) {
    linesShown = 0;
    err.println(Terminal.harmless(text));
  }
}
