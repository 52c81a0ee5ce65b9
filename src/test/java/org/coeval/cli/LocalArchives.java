package org.coeval.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.zip.GZIPOutputStream;
import org.coeval.archive.VoTables;
import org.coeval.isochrone.store.ToyTables;

/** Sesame, a TAP service and PARSEC's form on loopback, each of which can be made to fail. */
final class LocalArchives implements AutoCloseable {
  /** What the next requests for a path get, in place of the right reply. */
  enum Fault {
    PAGE,
    STALL,
    CUT,
    CUT_UNMEASURED,
    REFUSED,
    TIMED_OUT
  }

  private static final Map<String, String> NAMES =
      Map.of(
          "NGC 2420",
          "<Resolver><jradeg>114.602</jradeg><jdedeg>+21.575</jdedeg><plx><v>0.5</v></plx></Resolver>",
          "M 45",
          "<Resolver><jradeg>56.6</jradeg><jdedeg>+24.1</jdedeg></Resolver>",
          "M 0",
          "<ERROR>Simbad is down</ERROR>");

  private static final String FORM =
      "<form><input name=photsys_file><input type=hidden name=cmd_version value=3.9></form>";

  private static final String PROXY = "https.proxyHost";

  final List<String> asked = new CopyOnWriteArrayList<>();
  final Map<String, Queue<Fault>> faults = new ConcurrentHashMap<>();

  /**
   * The rows of the table, as {@link #COLUMNS} has them; and what follows it at once, and in a job.
   */
  volatile List<String> rows = List.of("1,114.6,21.6,1,0.1,3,0.1,-6,0.1,15,15.4,14.5");

  volatile String afterSync = "";
  volatile String afterJob = "";
  volatile String failingMetallicity = "";
  volatile UnaryOperator<String> spoilIsochrones = UnaryOperator.identity();

  private static final String COLUMNS =
      "source_id,ra,dec,parallax,parallax_error,pmra,pmra_error,pmdec,pmdec_error,phot_g_mean_mag,phot_bp_mean_mag,phot_rp_mean_mag";

  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final AtomicInteger polls = new AtomicInteger();
  private volatile double metallicity;

  LocalArchives() throws IOException {
    server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.setExecutor(threads);
    server.createContext("/", this::answer);
    server.start();
    // The real addresses are all https, so a fault in the settings would lead here and not to them.
    System.setProperty(PROXY, "127.0.0.1");
    System.setProperty("https.proxyPort", Integer.toString(server.getAddress().getPort()));
  }

  String fetchOptions() {
    return common() + " --set sesame=" + address("/sesame") + " --set archive=" + address("/tap");
  }

  String formOptions() {
    return common() + " --set families.parsec.form-addresses=" + address("/moved");
  }

  void fail(String path, Fault... inTurn) {
    faults.put(path, new ConcurrentLinkedQueue<>(List.of(inTurn)));
  }

  @Override
  public void close() {
    System.clearProperty(PROXY);
    System.clearProperty("https.proxyPort");
    server.stop(0);
    threads.shutdownNow();
  }

  private static String common() {
    return " --set tries=2 --set pause-seconds=0 --set timeout-seconds=2";
  }

  private String address(String path) {
    return "http://127.0.0.1:" + server.getAddress().getPort() + path;
  }

  private void answer(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getPath();
    String form =
        URLDecoder.decode(new String(exchange.getRequestBody().readAllBytes(), UTF_8), UTF_8);
    String query = Objects.toString(exchange.getRequestURI().getQuery(), "");
    asked.add(exchange.getRequestMethod() + " " + path + " " + query + form);
    Fault fault = faults.getOrDefault(path, new ArrayDeque<>()).poll();
    if (fault == Fault.STALL) {
      return;
    }
    if (fault == Fault.TIMED_OUT) {
      exchange.sendResponseHeaders(504, -1);
      exchange.close();
      return;
    }
    boolean counts = form.contains("COUNT(*)");
    String location =
        Map.of(
                "/tap/sync", counts ? "/tap/count" : "/tap/table",
                "/tap/async", counts ? "/tap/async/6" : "/tap/async/7",
                "/moved", "/cgi-bin/cmd")
            .get(path);
    if (location != null) {
      exchange.getResponseHeaders().add("Location", location);
      exchange.sendResponseHeaders(path.equals("/moved") ? 301 : 303, -1);
    } else {
      byte[] body =
          fault == Fault.PAGE || fault == Fault.REFUSED
              ? "<html><h1>Down for repairs</h1></html>".getBytes(UTF_8)
              : reply(path, query, form);
      exchange.sendResponseHeaders(
          fault == Fault.REFUSED ? 503 : 200, fault == Fault.CUT_UNMEASURED ? 0 : body.length);
      exchange
          .getResponseBody()
          .write(
              body,
              0,
              fault == Fault.CUT || fault == Fault.CUT_UNMEASURED ? body.length - 20 : body.length);
      exchange.getResponseBody().flush();
    }
    exchange.close();
  }

  private byte[] reply(String path, String query, String form) throws IOException {
    if (path.equals("/tmp/output42.dat")) {
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      try (OutputStream out = new GZIPOutputStream(packed)) {
        out.write(spoilIsochrones.apply(isochrones()).getBytes(UTF_8));
      }
      return packed.toByteArray();
    }
    String text =
        switch (path) {
          case "/sesame/-oxp/SNV" ->
              "<?xml version='1.0'?><Sesame><Target>"
                  + NAMES.getOrDefault(query, "<INFO>Nothing found</INFO>")
                  + "</Target></Sesame>";
          case "/tap/table" -> VoTables.of(COLUMNS, rows, afterSync);
          case "/tap/count", "/tap/async/6/results/result" ->
              VoTables.of("stars", List.of(Integer.toString(rows.size())), "");
          case "/tap/async/6/phase", "/tap/async/7/phase" ->
              polls.incrementAndGet() % 2 == 1 ? "EXECUTING" : "COMPLETED";
          case "/tap/async/7/results/result" -> VoTables.of(COLUMNS, rows, afterJob);
          case "/cgi-bin/cmd" ->
              form.isEmpty()
                  ? FORM
                  : resultPage(form.replaceFirst(".*isoc_metlow=([^&]*).*", "$1"));
          default -> "<job/>";
        };
    return text.getBytes(UTF_8);
  }

  private String resultPage(String wanted) {
    metallicity = Double.parseDouble(wanted);
    return wanted.equals(failingMetallicity)
        ? "<form><p class=\"errorwarning\"><b>Too many</b> isochrones</p></form>"
        : "<a href=../tmp/output42.dat>output42.dat</a>";
  }

  /** The toy's V stands for G and BP, and its I for RP. */
  private String isochrones() {
    StringBuilder text = new StringBuilder("# PARSEC toy\n# Photometric system: Gaia EDR3\n");
    for (double logAge : List.of(9.6, 9.8, 10.0)) {
      text.append("# Zini MH logAge Mini logL logTe label mbolmag Gmag G_BPmag G_RPmag\n")
          .append(
              ToyTables.rows(
                  String.format(
                          Locale.ROOT,
                          "%.6f %s %s ",
                          0.0152 * Math.pow(10, metallicity),
                          metallicity,
                          logAge)
                      + "%2$.8f %3$.5f %4$.5f 1 1.0 %5$.5f %5$.5f %6$.5f",
                  Math.pow(10, logAge - 9),
                  metallicity));
    }
    return text + "#isochrone terminated\n";
  }
}
