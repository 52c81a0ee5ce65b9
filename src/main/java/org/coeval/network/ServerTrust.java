package org.coeval.network;

import java.io.IOException;
import java.net.Socket;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertPathBuilderException;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509ExtendedTrustManager;
import org.coeval.input.InputException;

/**
 * Completes the chain of a server that leaves certificates out, as browsers do. Java's own check,
 * with Java's roots, then decides: a server is accepted only when that returns.
 */
final class ServerTrust extends X509ExtendedTrustManager {
  /** Above the server's own. Public chains have two or three. */
  private static final int MOST_ISSUERS = 4;

  private final X509ExtendedTrustManager platform;
  private final Issuers issuers;

  /** Why a server is not trusted, in words for the user. */
  static final class Refusal extends CertificateException {
    Refusal(String reason, CertificateException cause) {
      super("the server's certificate " + reason, cause);
    }
  }

  private ServerTrust(X509ExtendedTrustManager platform, Issuers issuers) {
    this.platform = platform;
    this.issuers = issuers;
  }

  /** For single connections, so that the rest of the JVM is left as it is. */
  static SSLSocketFactory sockets(Issuers issuers) {
    try {
      TrustManagerFactory roots =
          TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      roots.init((KeyStore) null);
      X509ExtendedTrustManager platform =
          Stream.of(roots.getTrustManagers())
              .filter(X509ExtendedTrustManager.class::isInstance)
              .map(X509ExtendedTrustManager.class::cast)
              .findFirst()
              .orElseThrow(() -> new CertificateException("nothing here checks X.509"));
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(null, new TrustManager[] {new ServerTrust(platform, issuers)}, null);
      return context.getSocketFactory();
    } catch (GeneralSecurityException e) {
      throw new InputException(
              "Java's trusted certificates cannot be read (%s). Check javax.net.ssl.trustStore and"
                  + " its password.",
              e.getMessage())
          .causedBy(e);
    }
  }

  /** With the socket, Java checks the host's name too. */
  @Override
  public void checkServerTrusted(X509Certificate[] sent, String authType, Socket socket)
      throws CertificateException {
    List<X509Certificate> chain = new ArrayList<>(List.of(sent[0]));
    X509Certificate[] offered = sent;
    while (true) {
      try {
        platform.checkServerTrusted(offered, authType, socket);
        return;
      } catch (CertificateException failure) {
        boolean lacksRoot = failure.getCause() instanceof CertPathBuilderException;
        requireInDate(lacksRoot ? chain : List.of(offered), failure);
        if (!lacksRoot) {
          // Java's check of the host is the one that throws no subclass.
          boolean isHost = failure.getClass() == CertificateException.class;
          throw new Refusal(
              (isHost ? "is for another host (" : "is refused (") + failure.getMessage() + ")",
              failure);
        }
        chain.add(nextIssuer(chain, List.of(sent), failure));
        offered = chain.toArray(X509Certificate[]::new);
      }
    }
  }

  private X509Certificate nextIssuer(
      List<X509Certificate> chain, List<X509Certificate> sent, CertificateException failure)
      throws Refusal {
    X509Certificate last = chain.get(chain.size() - 1);
    String name = Client.quoted(last.getIssuerX500Principal().toString());
    Optional<X509Certificate> issuer = Optional.empty();
    if (chain.size() <= MOST_ISSUERS && Issuers.among(chain, last).isEmpty()) {
      try {
        issuer = Issuers.among(sent, last);
        issuer = issuer.isPresent() ? issuer : issuers.fetch(last);
      } catch (IOException e) {
        throw new Refusal(
            "cannot be checked without that of '"
                + name
                + "', which it left out and which cannot be had from "
                + e.getMessage(),
            failure);
      }
    }
    return issuer.orElseThrow(
        () ->
            new Refusal(
                "does not lead to a root that Java trusts; its chain ends at '" + name + "'",
                failure));
  }

  private static void requireInDate(List<X509Certificate> chain, CertificateException failure)
      throws Refusal {
    Instant now = Instant.now();
    for (X509Certificate one : chain) {
      Instant first = one.getNotBefore().toInstant();
      Instant last = one.getNotAfter().toInstant();
      if (now.isBefore(first) || now.isAfter(last)) {
        throw new Refusal(
            (one.equals(chain.get(0)) ? "" : "rests on one that ")
                + (now.isAfter(last) ? "expired at " + last : "is not valid until " + first)
                + ", and this computer's clock says "
                + Instant.ofEpochSecond(now.getEpochSecond()),
            failure);
      }
    }
  }

  @Override
  public void checkServerTrusted(X509Certificate[] sent, String authType, SSLEngine engine)
      throws CertificateException {
    platform.checkServerTrusted(sent, authType, engine);
  }

  @Override
  public void checkServerTrusted(X509Certificate[] sent, String authType)
      throws CertificateException {
    platform.checkServerTrusted(sent, authType);
  }

  @Override
  public void checkClientTrusted(X509Certificate[] sent, String authType, Socket socket)
      throws CertificateException {
    platform.checkClientTrusted(sent, authType, socket);
  }

  @Override
  public void checkClientTrusted(X509Certificate[] sent, String authType, SSLEngine engine)
      throws CertificateException {
    platform.checkClientTrusted(sent, authType, engine);
  }

  @Override
  public void checkClientTrusted(X509Certificate[] sent, String authType)
      throws CertificateException {
    platform.checkClientTrusted(sent, authType);
  }

  @Override
  public X509Certificate[] getAcceptedIssuers() {
    return platform.getAcceptedIssuers();
  }
}
