package org.coeval.network;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.coeval.network.MadeCertificate.AUTHORITY;
import static org.coeval.network.MadeCertificate.LOOPBACK;
import static org.coeval.network.MadeCertificate.OTHER_HOST;
import static org.coeval.network.MadeCertificate.issuerAt;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.coeval.Damage;
import org.coeval.Loopback;
import org.coeval.input.InputException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** HTTPS servers on loopback, under a root that the test makes and Java is told to trust. */
class CertificatesTest {
  private static final String TRUST_STORE = "javax.net.ssl.trustStore";
  private static final char[] PASSWORD = "test".toCharArray();
  private static final String UNTRUSTED = "does not lead to a root that Java trusts";

  private final Map<String, byte[]> published = new ConcurrentHashMap<>();
  private final List<String> fetched = new CopyOnWriteArrayList<>();
  private final List<String> served = new CopyOnWriteArrayList<>();
  private final Duration timeout = Duration.ofSeconds(30);
  private Loopback authority;
  private MadeCertificate root;
  private MadeCertificate middle;

  @BeforeEach
  void trustOneRoot(@TempDir Path folder) throws Exception {
    authority = new Loopback(this::answer);
    root = MadeCertificate.of("Root", null, 9, AUTHORITY);
    middle = MadeCertificate.of("Middle", root, 9, AUTHORITY);
    KeyStore roots = emptyStore();
    roots.setCertificateEntry("root", root.certificate());
    try (OutputStream out = Files.newOutputStream(folder.resolve("roots"))) {
      roots.store(out, PASSWORD);
    }
    System.setProperty(TRUST_STORE, folder.resolve("roots").toString());
  }

  @AfterEach
  void stop() {
    System.clearProperty(TRUST_STORE);
    authority.close();
  }

  private static KeyStore emptyStore() throws GeneralSecurityException, IOException {
    KeyStore store = KeyStore.getInstance("JKS");
    store.load(null, null);
    return store;
  }

  private void answer(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getPath();
    fetched.add(path);
    if (path.equals("/drip")) {
      exchange.sendResponseHeaders(200, 0);
      while (!Thread.currentThread().isInterrupted()) {
        exchange.getResponseBody().write(0);
        exchange.getResponseBody().flush();
        LockSupport.parkNanos(50_000_000);
      }
    }
    Loopback.send(
        exchange,
        published.containsKey(path) ? 200 : 404,
        published.getOrDefault(path, new byte[0]));
  }

  /** Returns the extension that points at it. */
  private byte[] publish(byte[] bytes) {
    String path = "/" + published.size() + ".crt";
    published.put(path, bytes);
    return issuerAt(authority.address(path));
  }

  private byte[] publish(MadeCertificate issuer) throws GeneralSecurityException {
    return publish(issuer.certificate().getEncoded());
  }

  private MadeCertificate leafOf(MadeCertificate issuer) throws GeneralSecurityException {
    return MadeCertificate.of("Server", issuer, 9, LOOPBACK, publish(issuer));
  }

  /** Asks twice, of a server that sends these certificates. */
  private String ask(MadeCertificate... chain) throws Exception {
    KeyStore own = emptyStore();
    own.setKeyEntry(
        "own",
        chain[0].keys().getPrivate(),
        PASSWORD,
        Stream.of(chain).map(MadeCertificate::certificate).toArray(X509Certificate[]::new));
    KeyManagerFactory keys = KeyManagerFactory.getInstance("SunX509");
    keys.init(own, PASSWORD);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(keys.getKeyManagers(), null, null);
    HttpsServer secure = HttpsServer.create();
    secure.setHttpsConfigurator(new HttpsConfigurator(context));
    try (Loopback server =
        new Loopback(
            secure,
            exchange -> {
              served.add(exchange.getRequestMethod());
              Loopback.send(exchange, 200, "stars");
            })) {
      Client client = new Client(1, Duration.ZERO, timeout, Proxies.NONE, new Loopback.Notes());
      List<URI> addresses = List.of(URI.create(server.address("/").replace("http:", "https:")));
      client.retrying(addresses, at -> client.page(Request.post(at, Map.of("a", "b"))));
      return client.retrying(addresses, at -> client.page(Request.get(at))).text();
    }
  }

  private void assertRefused(String words, MadeCertificate... chain) {
    assertThatThrownBy(() -> ask(chain))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("the server's certificate ")
        .hasMessageContaining(words);
    assertThat(served).isEmpty();
  }

  @Test
  void aWholeChainNeedsNothingFetched() throws Exception {
    assertThat(ask(leafOf(middle), middle)).isEqualTo("stars");
    assertThat(fetched).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"DER", "PEM", "PKCS7"})
  void aServerThatSendsOnlyItsOwnCertificateIsReached(String format) throws Exception {
    byte[] der = middle.certificate().getEncoded();
    byte[] issuer =
        switch (format) {
          case "DER" -> der;
          case "PEM" ->
              ("-----BEGIN CERTIFICATE-----\n"
                      + Base64.getMimeEncoder().encodeToString(der)
                      + "\n-----END CERTIFICATE-----\n")
                  .getBytes(US_ASCII);
          default ->
              CertificateFactory.getInstance("X.509")
                  .generateCertPath(List.of(middle.certificate(), root.certificate()))
                  .getEncoded(format);
        };

    assertThat(ask(MadeCertificate.of("Server", middle, 9, LOOPBACK, publish(issuer))))
        .isEqualTo("stars");
    assertThat(fetched).containsExactly("/0.crt");
    assertThat(System.getProperty("com.sun.security.enableAIAcaIssuers")).isNull();
  }

  @Test
  void aChainIsCompletedFromWhereItStopsAndPastAStrayCertificate() throws Exception {
    MadeCertificate lower = MadeCertificate.of("Lower", middle, 9, AUTHORITY, publish(middle));
    MadeCertificate leaf = leafOf(lower);

    assertThat(ask(leaf, lower)).isEqualTo("stars");
    assertThat(fetched).containsExactly("/0.crt");
    assertThat(ask(leaf, MadeCertificate.of("Last year's", root, -9, AUTHORITY)))
        .isEqualTo("stars");
    assertThat(fetched).containsExactly("/0.crt", "/1.crt", "/0.crt");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Stranger", "Root"})
  void anUntrustedRootIsRefusedWhetherItIsSentOrFetchedAndWhateverItsName(String name)
      throws Exception {
    MadeCertificate stranger = MadeCertificate.of(name, null, 9, AUTHORITY);
    MadeCertificate lower = MadeCertificate.of("Middle", stranger, 9, AUTHORITY, publish(stranger));
    String words =
        name.equals("Root")
            ? "signature check failed"
            : UNTRUSTED + "; its chain ends at 'CN=Stranger'";

    assertRefused(words, leafOf(lower));
    assertRefused(words, leafOf(lower), lower, stranger);
    assertRefused(UNTRUSTED, MadeCertificate.of("Server", null, 9, LOOPBACK));
  }

  @Test
  void anIssuerThatIsNoAuthorityIsRefused() throws Exception {
    assertRefused("not a CA", leafOf(MadeCertificate.of("Another server", root, 9, OTHER_HOST)));
  }

  @ParameterizedTest
  @CsvSource({
    "-1, 9, certificate expired at",
    "31, 9, certificate is not valid until",
    "9, -1, rests on one that expired at"
  })
  void aCertificateOutOfItsDatesIsRefused(int leafDays, int issuerDays, String words)
      throws Exception {
    MadeCertificate issuer = MadeCertificate.of("Middle", root, issuerDays, AUTHORITY);
    MadeCertificate leaf =
        MadeCertificate.of("Server", issuer, leafDays, LOOPBACK, publish(issuer));

    assertRefused(words, leaf);
    assertRefused(words, leaf, issuer);
  }

  @Test
  void aCertificateForAnotherHostIsRefused() throws Exception {
    MadeCertificate leaf = MadeCertificate.of("Server", middle, 9, OTHER_HOST, publish(middle));

    assertRefused("is for another host", leaf);
    assertRefused("is for another host", leaf, middle);
  }

  @Test
  void anIssuerThatCannotBeHadIsNamedWithTheCause() throws Exception {
    byte[] nested = "0\u0080".repeat(30_000).getBytes(ISO_8859_1);
    Map<String, byte[]> causes =
        Map.of(
            "'CN=Middle', which it left out",
            issuerAt(authority.address("/gone")),
            "over the limit of 65536 bytes",
            publish(new byte[70_000]),
            "no certificate can be read",
            publish(nested),
            "not the issuer's",
            publish(MadeCertificate.of("Middle", root, 9, AUTHORITY)),
            UNTRUSTED,
            issuerAt("file:/middle.crt"));
    for (Map.Entry<String, byte[]> cause : causes.entrySet()) {
      assertRefused(
          cause.getKey(), MadeCertificate.of("Server", middle, 9, LOOPBACK, cause.getValue()));
    }
  }

  @Test
  void anIssuerThatDripsForEverIsGivenUp() throws Exception {
    X509Certificate leaf =
        MadeCertificate.of("Server", middle, 9, issuerAt(authority.address("/drip"))).certificate();

    assertThatThrownBy(() -> new Issuers(Proxies.NONE, Duration.ofMillis(300)).fetch(leaf))
        .hasMessageContaining("did not come in time");
  }

  @Test
  void noMoreThanFourIssuersAreFetched() throws Exception {
    MadeCertificate issuer = middle;
    for (int depth = 0; depth < 4; depth++) {
      issuer = MadeCertificate.of("Level " + depth, issuer, 9, AUTHORITY, publish(issuer));
    }

    assertRefused(UNTRUSTED, leafOf(issuer));
    assertThat(fetched).hasSize(4);
  }

  @Test
  void aGarbledIssuerIsRefusedOrHasTheKeyThatSigned() throws Exception {
    X509Certificate leaf = leafOf(middle).certificate();
    byte[] access = leaf.getExtensionValue("1.3.6.1.5.5.7.1.1");
    Random random = new Random(30);
    String syntax = "\0\2\3\4\6\u0030\u0080\u0081\u0082\u0084\u0086";
    for (int count = 0; count < 200; count++) {
      published.put("/0.crt", Damage.to(middle.certificate().getEncoded(), syntax, random));
      try {
        leaf.verify(new Issuers(Proxies.NONE, timeout).fetch(leaf).orElseThrow().getPublicKey());
      } catch (IOException refusal) {
        assertThat(refusal).hasMessageContaining("certificate");
      }
      // These are only read, and never asked.
      assertThat(Issuers.addresses(Damage.to(access, syntax, random))).hasSizeLessThanOrEqualTo(2);
    }
  }
}
