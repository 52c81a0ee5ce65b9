package org.coeval.isochrone.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.coeval.files.Sha256;
import org.coeval.input.InputException;
import org.coeval.network.Client;
import org.coeval.network.Proxies;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DownloaderTest {
  @TempDir Path home;
  private final List<String> failures = new ArrayList<>();
  private Proxies proxies = Proxies.NONE;
  private long received;
  private HttpServer server;
  private byte[] archive;

  @BeforeEach
  void serveOnLoopback() throws IOException {
    archive = ToyTables.archive("tgz", Map.of("table", ToyTables.of("mist")));
    server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    AtomicInteger calls = new AtomicInteger();
    server.createContext(
        "/",
        exchange -> {
          String path = exchange.getRequestURI().getPath();
          byte[] body =
              path.equals("/page")
                  ? "<html>Sorry</html>".getBytes(StandardCharsets.UTF_8)
                  : archive;
          exchange.getResponseHeaders().add("Location", "/flaky");
          exchange.sendResponseHeaders(
              path.equals("/moved") ? 302 : path.equals("/gone") ? 404 : 200, body.length);
          boolean cut = path.equals("/flaky") && calls.getAndIncrement() == 0;
          exchange.getResponseBody().write(body, 0, cut ? body.length / 2 : body.length);
          exchange.getResponseBody().flush();
          exchange.close();
        });
    server.start();
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  @Test
  void aRedirectIsFollowedAndABrokenTransferIsTriedAgain() throws Exception {
    install("/moved", Optional.of(Sha256.of(archive)));
    assertThat(failures).hasSize(1);
    assertThat(received).isEqualTo(archive.length);
    assertThat(new GridLibrary(home).open("toy").family()).isEqualTo("MIST");
  }

  @ParameterizedTest
  @CsvSource({"/gone,,status 404", "/page,,HTML page", "/archive,00,SHA-256"})
  void aFailureLeavesNothingAndSaysHowToImportByHand(String path, String sha256, String cause) {
    assertThatThrownBy(() -> install(path, Optional.ofNullable(sha256)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(cause, "the toy page", "isochrones import PATH --name toy");
    assertThat(home).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(strings = {"/page", "/unmeasured"})
  void aReplyThatIsNoArchiveLeadsToTheNextAddress(String path) throws Exception {
    server.createContext(
        "/unmeasured",
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          exchange.getResponseBody().write(archive, 0, archive.length / 2);
          exchange.close();
        });

    install(Optional.empty(), local(path), local("/archive"));

    assertThat(failures).hasSize(1);
    assertThat(new GridLibrary(home).open("toy").family()).isEqualTo("MIST");
  }

  /** The server stands in for the proxy too, which is asked for the whole address. */
  @ParameterizedTest
  @CsvSource({
    "http_proxy, '', true",
    "HTTP_PROXY, other.example, true",
    "http_proxy, 'a, 127.0.0.1', false",
    "http_proxy, *, false"
  })
  void theEnvironmentsProxyIsUsedUnlessTheHostIsExempt(String variable, String exempt, boolean used)
      throws Exception {
    List<Boolean> proxied = new CopyOnWriteArrayList<>();
    server.createContext(
        "/seen",
        exchange -> {
          proxied.add(exchange.getRequestURI().isAbsolute());
          exchange.sendResponseHeaders(200, archive.length);
          exchange.getResponseBody().write(archive);
          exchange.close();
        });
    proxies = new Proxies(Map.of(variable, local("").getAuthority(), "no_proxy", exempt));

    install("/seen", Optional.empty());

    assertThat(proxied).containsExactly(used);
  }

  private URI local(String path) {
    return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + path);
  }

  private void install(String path, Optional<String> sha256) throws Exception {
    install(sha256, local(path));
  }

  private void install(Optional<String> sha256, URI... addresses) throws Exception {
    Client.Progress progress =
        new Client.Progress() {
          @Override
          public void received(long bytes, long total) {
            received = bytes;
          }

          @Override
          public void failed(URI tried, String cause) {
            failures.add(cause);
          }
        };
    new Downloader(new Client(2, Duration.ZERO, Duration.ofSeconds(3), proxies, progress))
        .install(
            new Download(List.of(addresses), sha256, "the toy page"),
            new GridLibrary(home),
            "toy",
            ImportOptions.DEFAULT);
  }
}
