package org.coeval.isochrone.store;

import java.io.IOException;
import org.coeval.input.InputException;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.network.Client;
import org.coeval.network.Request;
import org.coeval.network.Spool;

/** Fetches a published archive and imports it. A failure leaves nothing behind. */
public record Downloader(Client client) {
  /** Adds the download to {@code library}, or throws an input error that says how to by hand. */
  public IsochroneGrid install(
      Download download, GridLibrary library, String name, ImportOptions options)
      throws IOException, InterruptedException {
    library.requireFree(name);
    if (download.addresses().isEmpty()) {
      throw byHand(download, name, options, "its authors publish no single archive.");
    }
    try (Spool reply = new Spool()) {
      return client.retrying(
          download.addresses(),
          address -> {
            String found = reply.fill(client, Request.get(address), options.maxUnpackedBytes());
            if (!download.sha256().orElse(found).equalsIgnoreCase(found)) {
              throw new IOException(
                  "its SHA-256 is "
                      + found
                      + ", not the expected "
                      + download.sha256().orElseThrow());
            }
            return imported(library, name, reply, options);
          });
    } catch (InputException e) {
      throw byHand(download, name, options, String.valueOf(e.getMessage())).causedBy(e);
    }
  }

  /** An error page, or a reply that was cut short with no length given, shows only now. */
  private static IsochroneGrid imported(
      GridLibrary library, String name, Spool reply, ImportOptions options) throws IOException {
    try {
      return library.add(name, reply.file(), options);
    } catch (InputException e) {
      if (e.getCause() instanceof TableFiles.TooLarge) {
        throw e;
      }
      throw reply.unreadable(e);
    }
  }

  private static InputException byHand(
      Download download, String name, ImportOptions options, String cause) {
    return new InputException(
        "Cannot download %s: %s%nGet the files from %s, then run: coeval isochrones import PATH"
            + " --name %s%s",
        name,
        cause,
        download.page(),
        name,
        options.only().equals("*") ? "" : " --only '" + options.only() + "'");
  }
}
