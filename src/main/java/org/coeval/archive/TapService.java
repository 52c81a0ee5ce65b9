package org.coeval.archive;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.coeval.catalogue.table.Heading;
import org.coeval.catalogue.table.Row;
import org.coeval.catalogue.table.RowSink;
import org.coeval.catalogue.table.Tables;
import org.coeval.catalogue.table.TextOptions;
import org.coeval.files.WholeFile;
import org.coeval.input.InputException;
import org.coeval.input.Warning;
import org.coeval.network.Client;
import org.coeval.network.Request;
import org.coeval.network.Spool;

/**
 * An archive that takes ADQL by the Table Access Protocol. A query that is too large to be answered
 * at once is asked again as a job.
 *
 * @param addresses above {@code sync} and {@code async}
 * @param poll how often a job's phase is asked for
 * @param patience how long a job may take
 * @param limit the most bytes in a reply
 */
public record TapService(
    Client client, List<URI> addresses, Duration poll, Duration patience, long limit) {
  private static final String TRUNCATED = "truncated-table";

  /** Some clients and servers stop at this many rows, and do not say so. */
  private static final int USUAL_CAP = 2000;

  private static final int LONGEST_LINE = 1 << 20;

  /** Counts a reply's rows, and hears whether the server cut it short. */
  private static final class Count implements RowSink {
    long rows;
    boolean overflowed;

    @Override
    public void start(Heading heading) {
      if (!heading.format().equals("VOTable")) {
        throw new InputException("it is no VOTable.");
      }
    }

    @Override
    public void warn(Warning warning) {
      overflowed |= warning.code().equals(TRUNCATED);
    }

    @Override
    public void accept(Row row) {
      rows++;
    }
  }

  /**
   * Writes the whole table or nothing, and returns its number of rows.
   *
   * @throws InputException with the cause, if there is no whole table or an empty one
   */
  public long save(String query, Path target) throws IOException, InterruptedException {
    Map<String, String> form =
        Map.of("REQUEST", "doQuery", "LANG", "ADQL", "FORMAT", "votable", "QUERY", query);
    try (Spool reply = new Spool()) {
      Count count = client.retrying(addresses, address -> ask(address, form, reply));
      if (count.overflowed) {
        throw new InputException(
            "the archive stopped at its limit of %d rows. Give a smaller --radius or a brighter"
                + " --faintest.",
            count.rows);
      }
      if (count.rows == 0) {
        throw new InputException("there is no star in that cone.");
      }
      WholeFile.write(target, out -> Files.copy(reply.file(), out));
      return count.rows;
    }
  }

  private Count ask(URI address, Map<String, String> form, Spool reply)
      throws IOException, InterruptedException {
    try {
      Count count = read(Request.post(URI.create(address + "/sync"), form), reply);
      if (!count.overflowed && count.rows != USUAL_CAP) {
        return count;
      }
      client.note("The table is too large to come at once, so it is asked for as a job.");
    } catch (InterruptedIOException slow) {
      client.note("The archive is slow, so the table is asked for as a job.");
    }
    // A job may have taken an hour, so a failure from here on does not begin another.
    return client.retrying(
        List.of(finishedJob(address, form)), result -> read(Request.get(result), reply));
  }

  /** Returns the address of its result. */
  private URI finishedJob(URI address, Map<String, String> form)
      throws IOException, InterruptedException {
    Map<String, String> running = new TreeMap<>(form);
    running.put("PHASE", "RUN");
    URI job = client.page(Request.post(URI.create(address + "/async"), running)).address();
    for (long start = System.nanoTime();
        System.nanoTime() - start < patience.toNanos();
        Thread.sleep(poll.toMillis())) {
      String phase =
          client
              .retrying(List.of(URI.create(job + "/phase")), at -> client.page(Request.get(at)))
              .text()
              .strip();
      if (phase.equals("COMPLETED")) {
        return URI.create(job + "/results/result");
      }
      if (phase.equals("ERROR")) {
        throw new InputException(
            "the archive's job failed: '%s'.",
            Client.quoted(client.page(Request.get(URI.create(job + "/error"))).text()));
      }
      if (!List.of("PENDING", "QUEUED", "EXECUTING", "SUSPENDED").contains(phase)) {
        throw new IOException("the archive's job is '" + Client.quoted(phase) + "'");
      }
    }
    throw new InputException("the job %s is not done after job-seconds.", job);
  }

  /** To the end, since an error or an overflow may be told after the rows. */
  private Count read(Request request, Spool reply) throws IOException {
    reply.fill(client, request, limit);
    Count count = new Count();
    try (InputStream in = Files.newInputStream(reply.file())) {
      Tables.read(in, limit, new TextOptions(LONGEST_LINE, Optional.empty(), any -> false), count);
    } catch (InputException e) {
      throw new IOException("the reply is refused: " + reply.unreadable(e).getMessage(), e);
    }
    return count;
  }
}
