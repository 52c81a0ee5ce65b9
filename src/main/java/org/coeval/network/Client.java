package org.coeval.network;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLSocketFactory;
import org.coeval.input.InputException;
import org.coeval.numeric.Lazy;

/** Asks web servers. A reply comes whole or not at all, as far as the server tells its length. */
public final class Client {
  private static final int MOST_REDIRECTS = 5;
  private static final int LAST_PORT = 65_535;

  /** These are thrown as an {@link InterruptedIOException}, as the client's own time-out is. */
  private static final List<Integer> TIMED_OUT =
      List.of(HttpURLConnection.HTTP_CLIENT_TIMEOUT, HttpURLConnection.HTTP_GATEWAY_TIMEOUT);

  /** In bytes: of a page, and of what is quoted from a refusal. */
  private static final int LONGEST_PAGE = 8 << 20;

  private static final int LONGEST_REFUSAL = 1 << 16;
  private static final int LONGEST_QUOTATION = 300;

  private final int tries;
  private final Duration pause;
  private final int timeoutMillis;
  private final Proxies proxies;
  private final Progress progress;
  private final Supplier<SSLSocketFactory> secureSockets;

  /** Hears how a download goes. */
  public interface Progress {
    /** {@code total} is negative if the server does not tell. */
    void received(long bytes, long total);

    void failed(URI address, String cause);

    /** A step begins. */
    default void note(String text) {}
  }

  /**
   * One try at an address. An {@link IOException} leads to the next, and anything else ends them.
   */
  @FunctionalInterface
  public interface Attempt<T> {
    T at(URI address) throws IOException, InterruptedException;
  }

  /** A short reply, and where the redirects led. */
  public record Page(URI address, String text) {}

  /** Each address gets {@code tries}, {@code pause} apart; {@code timeout} limits any silence. */
  public Client(int tries, Duration pause, Duration timeout, Proxies proxies, Progress progress) {
    this.tries = tries;
    this.pause = pause;
    this.proxies = proxies;
    this.progress = progress;
    timeoutMillis = (int) Math.min(Integer.MAX_VALUE, timeout.toMillis());
    secureSockets = new Lazy<>(() -> ServerTrust.sockets(new Issuers(proxies, timeout)));
  }

  public void note(String text) {
    progress.note(text);
  }

  /**
   * Tries the addresses in turn.
   *
   * @throws InputException if all fail, caused by the last failure and with that as a sentence
   */
  public <T> T retrying(List<URI> addresses, Attempt<T> attempt) throws InterruptedException {
    IOException last = new IOException("no address is set");
    for (int count = 0; count < tries * addresses.size(); count++) {
      URI address = addresses.get(count % addresses.size());
      Thread.sleep(count == 0 ? 0 : pause.toMillis());
      try {
        return attempt.at(address);
      } catch (IOException e) {
        last = e;
        progress.failed(address, explain(e));
      }
    }
    throw new InputException("%s.", explain(last)).causedBy(last);
  }

  public Page page(Request request) throws IOException {
    HttpURLConnection connection = connect(request);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    copy(connection, bytes, LONGEST_PAGE, false);
    return new Page(
        URI.create(connection.getURL().toString()), bytes.toString(StandardCharsets.UTF_8));
  }

  /** Writes a reply of at most {@code limit} bytes. */
  public void save(Request request, OutputStream out, long limit) throws IOException {
    copy(connect(request), out, limit, true);
  }

  /** The words of a server's markup, cut short. */
  public static String quoted(String markup) {
    return shortened(markup.replaceAll("<!\\[CDATA\\[|]]>", "").replaceAll("<[^<>]*+>", " "));
  }

  /** A server's text on one line, cut short. */
  public static String shortened(String text) {
    String words = text.replaceAll("[\\s\\p{Cntrl}]+", " ").strip();
    return words.length() > LONGEST_QUOTATION
        ? words.substring(0, LONGEST_QUOTATION) + "..."
        : words;
  }

  /** A failure in words, with no full stop. */
  public static String explain(IOException failure) {
    if (failure.getCause() instanceof ServerTrust.Refusal refusal) {
      return String.valueOf(refusal.getMessage());
    }
    if (failure instanceof SocketTimeoutException) {
      return "the server fell silent for longer than timeout-seconds";
    }
    return failure.getClass() == IOException.class
            || failure instanceof BrokenOff
            || failure instanceof InterruptedIOException
        ? String.valueOf(failure.getMessage())
        : failure.toString();
  }

  private void copy(HttpURLConnection connection, OutputStream out, long limit, boolean shown)
      throws IOException {
    long total = connection.getContentLengthLong();
    long received = 0;
    try (InputStream in = connection.getInputStream()) {
      byte[] buffer = new byte[1 << 16];
      for (int count = in.read(buffer); count >= 0; count = readOn(in, buffer)) {
        received += count;
        if (received > limit) {
          throw new InputException(
              "the reply is over the limit of %d bytes%s.",
              limit, shown ? ", which limits.unpacked-bytes raises" : "");
        }
        out.write(buffer, 0, count);
        if (shown) {
          progress.received(received, total);
        }
      }
    } finally {
      connection.disconnect();
    }
    if (received < total) {
      throw new BrokenOff("the connection closed after " + received + " of " + total + " bytes");
    }
  }

  private static int readOn(InputStream begun, byte[] buffer) throws IOException {
    try {
      return begun.read(buffer);
    } catch (InterruptedIOException silence) {
      throw silence;
    } catch (IOException e) {
      throw new BrokenOff("the connection broke: " + e.getMessage());
    }
  }

  /** Follows redirects itself, since the JDK's connection will not go from http to https. */
  private HttpURLConnection connect(Request first) throws IOException {
    Request request = first;
    for (int hop = 0; hop <= MOST_REDIRECTS; hop++) {
      HttpURLConnection connection = send(request);
      int status = connection.getResponseCode();
      if (status == HttpURLConnection.HTTP_OK) {
        return connection;
      }
      String location = connection.getHeaderField("Location");
      String refusal = refusal(connection);
      if (status / 100 != 3 || location == null) {
        String cause = "the server answered with status " + status + refusal;
        throw TIMED_OUT.contains(status)
            ? new InterruptedIOException(cause)
            : new IOException(cause);
      }
      boolean seeOther =
          status == HttpURLConnection.HTTP_SEE_OTHER || status == HttpURLConnection.HTTP_MOVED_TEMP;
      try {
        request =
            new Request(request.address().resolve(location), seeOther ? List.of() : request.form());
      } catch (IllegalArgumentException e) {
        throw new IOException("the server redirects to a malformed address", e);
      }
    }
    throw new IOException("the server redirects more than " + MOST_REDIRECTS + " times");
  }

  private HttpURLConnection send(Request request) throws IOException {
    URI address = request.address();
    if ((!"http".equals(address.getScheme()) && !"https".equals(address.getScheme()))
        || address.getHost() == null
        || address.getPort() > LAST_PORT) {
      throw new IOException(address + " is not an http or https address");
    }
    HttpURLConnection connection = proxies.open(address);
    if (connection instanceof HttpsURLConnection secure) {
      secure.setSSLSocketFactory(secureSockets.get());
    }
    connection.setInstanceFollowRedirects(false);
    connection.setConnectTimeout(timeoutMillis);
    connection.setReadTimeout(timeoutMillis);
    if (!request.form().isEmpty()) {
      connection.setDoOutput(true);
      connection.setRequestProperty("Content-Type", "application/x-www-form-urlencoded");
      try (OutputStream out = connection.getOutputStream()) {
        out.write(request.body());
      }
    }
    return connection;
  }

  /**
   * What the server says, with a colon before it; empty unless that is text. It ends the
   * connection.
   */
  private static String refusal(HttpURLConnection connection) throws IOException {
    try (InputStream in = connection.getErrorStream()) {
      String text =
          in == null ? "" : new String(in.readNBytes(LONGEST_REFUSAL), StandardCharsets.UTF_8);
      return text.contains("\0") || quoted(text).isEmpty() ? "" : ": '" + quoted(text) + "'";
    } finally {
      connection.disconnect();
    }
  }
}
