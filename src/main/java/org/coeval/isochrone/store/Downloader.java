package org.coeval.isochrone.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Optional;
import org.coeval.input.InputException;
import org.coeval.input.Sha256;
import org.coeval.isochrone.IsochroneGrid;

/** Fetches a published archive and imports it. A failure leaves nothing behind. */
public final class Downloader {
  private static final int MOST_REDIRECTS = 5;

  /** Hears how a download goes. */
  public interface Progress {
    /** {@code total} is negative if the server does not tell. */
    void received(long bytes, long total);

    void failed(URI address, String cause);
  }

  private final int tries;
  private final Duration pause;
  private final int timeoutMillis;
  private final Proxies proxies;

  /** Each address gets {@code tries}, {@code pause} apart; {@code timeout} limits any silence. */
  public Downloader(int tries, Duration pause, Duration timeout, Proxies proxies) {
    this.proxies = proxies;
    this.tries = tries;
    this.pause = pause;
    timeoutMillis = (int) Math.min(Integer.MAX_VALUE, timeout.toMillis());
  }

  /** Adds the download to {@code library}, or throws an input error that says how to by hand. */
  public IsochroneGrid install(
      Download download, GridLibrary library, String name, ImportOptions options, Progress progress)
      throws IOException, InterruptedException {
    library.requireFree(name);
    Path scratch = Files.createTempDirectory("coeval-download");
    Path archive = scratch.resolve(name);
    // An interrupt from the keyboard skips the finally block.
    scratch.toFile().deleteOnExit();
    archive.toFile().deleteOnExit();
    String cause = "its authors publish no single archive";
    try {
      for (int attempt = 0; attempt < tries * download.addresses().size(); attempt++) {
        URI address = download.addresses().get(attempt % download.addresses().size());
        Thread.sleep(attempt == 0 ? 0 : pause.toMillis());
        try {
          fetch(address, archive, download.sha256(), options.maxUnpackedBytes(), progress);
          return imported(library, name, archive, options);
        } catch (IOException e) {
          cause = e.getClass() == IOException.class ? String.valueOf(e.getMessage()) : e.toString();
          progress.failed(address, cause);
        }
      }
    } catch (InputException e) {
      throw byHand(download, name, options, String.valueOf(e.getMessage())).causedBy(e);
    } finally {
      Files.deleteIfExists(archive);
      Files.delete(scratch);
    }
    throw byHand(download, name, options, cause + ".");
  }

  /** An error page, or a reply that was cut short with no length given, shows only now. */
  private static IsochroneGrid imported(
      GridLibrary library, String name, Path archive, ImportOptions options) throws IOException {
    try {
      return library.add(name, archive, options);
    } catch (InputException e) {
      if (e.getCause() instanceof TableFiles.TooLarge) {
        throw e;
      }
      throw new IOException(
          String.valueOf(e.getMessage())
              .replace(archive.toString(), "the reply")
              .replaceFirst("\\.$", ""),
          e);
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

  private void fetch(
      URI address, Path target, Optional<String> sha256, long limit, Progress progress)
      throws IOException {
    HttpURLConnection connection = connect(address);
    MessageDigest digest = Sha256.digest();
    long total = connection.getContentLengthLong();
    long received = 0;
    try (InputStream in = connection.getInputStream();
        OutputStream out = Files.newOutputStream(target)) {
      byte[] buffer = new byte[1 << 16];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        received += count;
        if (received > limit) {
          throw new InputException(
              "it is over the limit of %d bytes, which limits.unpacked-bytes raises.", limit);
        }
        digest.update(buffer, 0, count);
        out.write(buffer, 0, count);
        progress.received(received, total);
      }
    } finally {
      connection.disconnect();
    }
    if (received < total) {
      throw new IOException("the connection closed after " + received + " of " + total + " bytes");
    }
    String found = HexFormat.of().formatHex(digest.digest());
    if (!sha256.orElse(found).equalsIgnoreCase(found)) {
      throw new IOException(
          "its SHA-256 is " + found + ", not the expected " + sha256.orElseThrow());
    }
  }

  /** Follows redirects itself, since the JDK's connection will not go from http to https. */
  private HttpURLConnection connect(URI start) throws IOException {
    URI address = start;
    for (int hop = 0; hop <= MOST_REDIRECTS; hop++) {
      if (!"http".equals(address.getScheme()) && !"https".equals(address.getScheme())) {
        throw new IOException(address + " is not an http or https address");
      }
      HttpURLConnection connection = proxies.open(address);
      connection.setInstanceFollowRedirects(false);
      connection.setConnectTimeout(timeoutMillis);
      connection.setReadTimeout(timeoutMillis);
      int status = connection.getResponseCode();
      if (status == HttpURLConnection.HTTP_OK) {
        return connection;
      }
      String location = connection.getHeaderField("Location");
      connection.disconnect();
      if (status / 100 != 3 || location == null) {
        throw new IOException("the server answered with status " + status);
      }
      try {
        address = address.resolve(location);
      } catch (IllegalArgumentException e) {
        throw new IOException("the server redirects to a malformed address", e);
      }
    }
    throw new IOException("the server redirects more than " + MOST_REDIRECTS + " times");
  }
}
