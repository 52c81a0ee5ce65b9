package org.coeval.isochrone.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.coeval.files.WholeFile;
import org.coeval.input.InputException;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.isochrone.bolometric.MistSystem;
import org.coeval.network.Client;
import org.coeval.network.Request;
import org.coeval.network.Spool;
import org.coeval.photometry.Band;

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
    try {
      return fetch(download, options.maxUnpackedBytes(), file -> library.add(name, file, options));
    } catch (InputException e) {
      throw byHand(download, name, options, String.valueOf(e.getMessage())).causedBy(e);
    }
  }

  /**
   * Keeps the archive of MIST's corrections that has a system, once it has been read through, and
   * returns that system's bands.
   */
  public List<Band> installCorrections(
      Download download, GridLibrary library, MistSystem system, long largest)
      throws IOException, InterruptedException {
    Path kept = GridLibrary.archiveIn(library.mistCorrections(), system);
    if (Files.isRegularFile(kept)) {
      try {
        return CorrectionFiles.read(kept, system.name(), largest).bands();
      } catch (InputException e) {
        throw new InputException("%s%nTo download it again, delete %s.", e.getMessage(), kept)
            .causedBy(e);
      }
    }
    try {
      return fetch(
          download,
          largest,
          file -> {
            List<Band> bands = CorrectionFiles.read(file, system.name(), largest).bands();
            WholeFile.write(kept, out -> Files.copy(file, out));
            return bands;
          });
    } catch (InputException e) {
      throw new InputException(
              "Cannot download %s: %s%nGet it from %s, and give its path to coeval isochrones"
                  + " import --corrections.",
              kept.getFileName(), e.getMessage(), download.page())
          .causedBy(e);
    }
  }

  /** What is made of a whole reply. */
  @FunctionalInterface
  private interface Use<T> {
    T of(Path file) throws IOException;
  }

  private <T> T fetch(Download download, long largest, Use<T> use)
      throws IOException, InterruptedException {
    try (Spool reply = new Spool()) {
      return client.retrying(
          download.addresses(),
          address -> {
            String found = reply.fill(client, Request.get(address), largest);
            if (!download.sha256().orElse(found).equalsIgnoreCase(found)) {
              throw new IOException(
                  "its SHA-256 is "
                      + found
                      + ", not the expected "
                      + download.sha256().orElseThrow());
            }
            return used(reply, use);
          });
    }
  }

  /** An error page, or a reply that was cut short with no length given, shows only now. */
  private static <T> T used(Spool reply, Use<T> use) throws IOException {
    try {
      return use.of(reply.file());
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
