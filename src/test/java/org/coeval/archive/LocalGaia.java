package org.coeval.archive;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.coeval.Loopback;

/** A TAP service on loopback that applies a query's comparisons to its stars, within limits. */
final class LocalGaia implements AutoCloseable {
  private static final Pattern COMPARISON =
      Pattern.compile("AND (dec|phot_g_mean_mag) (<|>=) (\\S+)");
  private static final String TIMED_OUT = "ERROR: canceling statement due to statement timeout";

  /** What becomes of a query that selects more stars than {@link #most}. */
  enum Limit {
    SILENT_CAP,
    OVERFLOW,
    /** Each of the rest is a way to run out of time. */
    SILENT_AND_EMPTY,
    BROKEN_OFF,
    CONNECTION_DROPPED,
    ERROR_AFTER_ROWS,
    JOB_FAILS,
    JOB_ABORTED
  }

  /** G is a float, as in the archive. Every third star has no parallax. */
  record Star(long id, double dec, float g) {
    String row() {
      return id + "," + dec + "," + g + "," + (id % 3 == 0 ? "" : "0.5");
    }
  }

  final List<String> queries = new CopyOnWriteArrayList<>();
  final List<String> jobs = new CopyOnWriteArrayList<>();
  volatile int most = Integer.MAX_VALUE;
  volatile Limit limit = Limit.SILENT_CAP;
  volatile int statusOfANewJob = 303;
  volatile String phase = "COMPLETED";
  volatile String columns = "source_id,dec,phot_g_mean_mag,parallax";
  volatile UnaryOperator<String> spoil = UnaryOperator.identity();

  /** After so many queries it answers no more. */
  volatile int lifetime = Integer.MAX_VALUE;

  private final List<Star> stars;
  private final Loopback server;

  LocalGaia(List<Star> stars) throws IOException {
    this.stars = stars;
    server = new Loopback(this::answer);
  }

  String address() {
    return server.address("/tap");
  }

  @Override
  public void close() {
    server.close();
  }

  private void answer(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getPath();
    if (path.equals("/tap/sync")) {
      String query = Loopback.form(exchange).get("QUERY");
      queries.add(query);
      if (queries.size() > lifetime) {
        Loopback.send(exchange, 503, "Down for repairs");
      } else if (fails(query)) {
        Loopback.send(exchange, limit == Limit.JOB_FAILS ? 500 : 408, TIMED_OUT);
      } else if (limit == Limit.CONNECTION_DROPPED
          && !query.contains("COUNT")
          && selected(query).size() > most) {
        exchange.sendResponseHeaders(200, 0);
        exchange.getResponseBody().write(result(query).getBytes(StandardCharsets.UTF_8), 0, 1000);
        exchange.getResponseBody().flush();
        throw new IOException("which makes the server drop the connection");
      } else {
        Loopback.send(exchange, 200, result(query));
      }
    } else if (path.equals("/tap/async")) {
      jobs.add(Loopback.form(exchange).get("QUERY"));
      exchange.getResponseHeaders().add("Location", "/tap/async/" + (jobs.size() - 1));
      Loopback.send(exchange, statusOfANewJob, "");
    } else {
      String query = jobs.get(Integer.parseInt(path.split("/")[3]));
      String failed = limit == Limit.JOB_FAILS ? "ERROR" : "ABORTED";
      Loopback.send(
          exchange,
          200,
          switch (path.substring(path.lastIndexOf('/') + 1)) {
            case "phase" -> fails(query) ? failed : phase;
            case "error" -> fails(query) ? TIMED_OUT : "Unknown table";
            case "result" -> result(query);
            default -> "<job/>";
          });
    }
  }

  /** A count takes as long as the rows do. */
  private boolean fails(String query) {
    return (limit == Limit.JOB_FAILS || limit == Limit.JOB_ABORTED)
        && selected(query).size() > most;
  }

  private String result(String query) {
    List<Star> selected = selected(query);
    if (query.startsWith("SELECT COUNT(*)")) {
      boolean stops = limit == Limit.SILENT_AND_EMPTY && selected.size() > most;
      return spoil.apply(
          VoTables.of("stars", stops ? List.of() : List.of("" + selected.size()), ""));
    }
    List<String> rows = selected.stream().limit(most).map(Star::row).toList();
    String after =
        switch (limit) {
          // As some services do, also when the last row just fits.
          case OVERFLOW ->
              rows.size() == most ? "<INFO name='QUERY_STATUS' value='OVERFLOW'/>" : "";
          case ERROR_AFTER_ROWS ->
              rows.size() < selected.size()
                  ? "<INFO name='QUERY_STATUS' value='ERROR'>" + TIMED_OUT + "</INFO>"
                  : "";
          default -> "";
        };
    String table = spoil.apply(VoTables.of(columns, rows, after));
    return limit == Limit.BROKEN_OFF && rows.size() < selected.size()
        ? table.substring(0, table.indexOf("</TABLEDATA>"))
        : table;
  }

  private List<Star> selected(String query) {
    return stars.stream()
        .filter(
            COMPARISON
                .matcher(query)
                .results()
                .map(LocalGaia::test)
                .reduce(Predicate::and)
                .orElseThrow())
        .toList();
  }

  private static Predicate<Star> test(MatchResult comparison) {
    boolean isDec = comparison.group(1).equals("dec");
    boolean below = comparison.group(2).equals("<");
    double border = Double.parseDouble(comparison.group(3));
    return star -> ((isDec ? star.dec() : star.g()) < border) == below;
  }
}
