package org.coeval;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.coeval.network.Client;

/** A web server on this machine, for one test. */
public final class Loopback implements AutoCloseable {
  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();

  /** Keeps what a download says. */
  public static final class Notes implements Client.Progress {
    public final List<String> lines = new ArrayList<>();

    @Override
    public void received(long bytes, long total) {}

    @Override
    public void failed(URI address, String cause) {
      lines.add(address + ": " + cause);
    }

    @Override
    public void note(String text) {
      lines.add(text);
    }
  }

  public Loopback(HttpHandler handler) throws IOException {
    this(HttpServer.create(), handler);
  }

  /** The server is not yet bound. */
  public Loopback(HttpServer server, HttpHandler handler) throws IOException {
    this.server = server;
    server.bind(new InetSocketAddress("127.0.0.1", 0), 0);
    server.setExecutor(threads);
    server.createContext("/", handler);
    server.start();
  }

  public String address(String path) {
    return "http://127.0.0.1:" + server.getAddress().getPort() + path;
  }

  public static void send(HttpExchange exchange, int status, String body) throws IOException {
    send(exchange, status, body.getBytes(UTF_8));
  }

  public static void send(HttpExchange exchange, int status, byte[] body) throws IOException {
    // On a connection that is kept, each short reply would wait for a delayed acknowledgement.
    exchange.getResponseHeaders().add("Connection", "close");
    exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
    exchange.getResponseBody().write(body);
    exchange.close();
  }

  /** What was posted. The values of one name are joined by commas. */
  public static Map<String, String> form(HttpExchange exchange) throws IOException {
    Map<String, String> form = new TreeMap<>();
    for (String field : new String(exchange.getRequestBody().readAllBytes(), UTF_8).split("&")) {
      String[] parts = field.split("=", 2);
      if (parts.length == 2) {
        form.merge(
            URLDecoder.decode(parts[0], UTF_8),
            URLDecoder.decode(parts[1], UTF_8),
            (first, second) -> first + "," + second);
      }
    }
    return form;
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
