package org.coeval.network;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;

/**
 * Fetches a certificate's issuer from where its Authority Information Access points (RFC 5280,
 * 4.2.2.1). Nothing that comes is trusted for having come.
 */
final class Issuers {
  private static final String AUTHORITY_INFORMATION_ACCESS = "1.3.6.1.5.5.7.1.1";

  /**
   * In DER: the identifier of caIssuers, the tag of a URI, and its length, which is under 256. Only
   * plain http, since https would have a chain of its own to complete.
   */
  private static final Pattern ISSUER_ADDRESS =
      Pattern.compile(
          "(?s)\\x06\\x08\\x2b\\x06\\x01\\x05\\x05\\x07\\x30\\x02\\x86\\x81?(.)(?=(?i:http)://)");

  private static final int MOST_ADDRESSES = 2;

  /** In bytes. A certificate has about 1,500. */
  private static final int LARGEST_REPLY = 1 << 16;

  private static final Duration LONGEST_WAIT = Duration.ofSeconds(15);

  private final Proxies proxies;
  private final int waitMillis;
  private final Map<X509Certificate, X509Certificate> fetched = new ConcurrentHashMap<>();

  Issuers(Proxies proxies, Duration timeout) {
    this.proxies = proxies;
    waitMillis = (int) Math.min(timeout.toMillis(), LONGEST_WAIT.toMillis());
  }

  /** The one of these that signed a certificate. */
  static Optional<X509Certificate> among(
      Collection<X509Certificate> candidates, X509Certificate issued) {
    return candidates.stream().filter(candidate -> signed(candidate, issued)).findFirst();
  }

  /** Empty if the certificate names no address for its issuer. */
  Optional<X509Certificate> fetch(X509Certificate issued) throws IOException {
    if (fetched.containsKey(issued)) {
      return Optional.of(fetched.get(issued));
    }
    byte[] access = issued.getExtensionValue(AUTHORITY_INFORMATION_ACCESS);
    IOException failure = null;
    for (String address : access == null ? List.<String>of() : addresses(access)) {
      try {
        X509Certificate issuer =
            among(inTime(address), issued)
                .orElseThrow(() -> new IOException("the reply is not the issuer's certificate"));
        fetched.put(issued, issuer);
        return Optional.of(issuer);
      } catch (IOException e) {
        failure = new IOException(Client.quoted(address) + ": " + e.getMessage(), e);
      }
    }
    if (failure != null) {
      throw failure;
    }
    return Optional.empty();
  }

  /** Those that the bytes of the extension give for the issuer. */
  static List<String> addresses(byte[] access) {
    String bytes = new String(access, StandardCharsets.ISO_8859_1);

    return ISSUER_ADDRESS
        .matcher(bytes)
        .results()
        .filter(one -> one.end() + one.group(1).charAt(0) <= bytes.length())
        .map(one -> bytes.substring(one.end(), one.end() + one.group(1).charAt(0)))
        .limit(MOST_ADDRESSES)
        .toList();
  }

  /** On a thread of its own, since a server that drips its reply outlasts any socket's time-out. */
  private List<X509Certificate> inTime(String address) throws IOException {
    FutureTask<List<X509Certificate>> task = new FutureTask<>(() -> download(URI.create(address)));
    Thread thread = new Thread(task, "coeval-issuer");
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get(waitMillis, TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      throw new IOException("the reply did not come in time", e);
    } catch (ExecutionException e) {
      throw new IOException(
          e.getCause() instanceof IOException failure
              ? Client.explain(failure)
              : "no certificate can be read from there",
          e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }

  /** As DER, PEM or PKCS #7. */
  private List<X509Certificate> download(URI address) throws IOException, CertificateException {
    HttpURLConnection connection = proxies.open(address);
    connection.setConnectTimeout(waitMillis);
    connection.setReadTimeout(waitMillis);
    try {
      if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
        throw new IOException("the server answered with status " + connection.getResponseCode());
      }
      InputStream in = connection.getInputStream();
      byte[] reply = in.readNBytes(LARGEST_REPLY + 1);
      if (reply.length > LARGEST_REPLY) {
        throw new IOException("the reply is over the limit of " + LARGEST_REPLY + " bytes");
      }
      return CertificateFactory.getInstance("X.509")
          .generateCertificates(new ByteArrayInputStream(reply))
          .stream()
          .map(X509Certificate.class::cast)
          .toList();
    } finally {
      connection.disconnect();
    }
  }

  private static boolean signed(X509Certificate issuer, X509Certificate issued) {
    if (!issuer.getSubjectX500Principal().equals(issued.getIssuerX500Principal())) {
      return false;
    }
    try {
      issued.verify(issuer.getPublicKey());
      return true;
    } catch (GeneralSecurityException | RuntimeException byAnotherOrADamagedKey) {
      return false;
    }
  }
}
