package org.coeval.archive;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.coeval.input.InputException;
import org.coeval.network.BrokenOff;
import org.coeval.network.Client;
import org.coeval.network.Request;
import org.coeval.network.Spool;

/**
 * An archive and its mirrors, which take ADQL by the Table Access Protocol. A query that is too
 * large to be answered at once is asked again as a job.
 */
final class TapService {
  /** How archives and their databases say that a query took too long. */
  private static final Pattern OUT_OF_TIME =
      Pattern.compile(
          "(?i)timed?[- ]?out|time ?limit|execution (time|duration)|cancell?ing statement");

  private final Client client;
  private final List<URI> addresses;
  private final Duration poll;
  private final Duration patience;
  private final long limit;

  /** Makes something of a reply. It throws {@link CutShort} if rows are missing. */
  @FunctionalInterface
  interface Reader<T> {
    T read(Spool reply) throws IOException;
  }

  /**
   * @param addresses above {@code sync} and {@code async}
   * @param poll how often a job's phase is asked for
   * @param patience how long a job may take
   * @param limit the most bytes in a reply
   */
  TapService(Client client, List<URI> addresses, Duration poll, Duration patience, long limit) {
    this.client = client;
    this.addresses = new ArrayList<>(addresses);
    this.poll = poll;
    this.patience = patience;
    this.limit = limit;
  }

  long limit() {
    return limit;
  }

  /**
   * Leaves the answer in {@code reply}.
   *
   * @throws CutShort if the query is too large for the archive
   * @throws InputException with the cause, if it fails in any other way
   */
  <T> T ask(String query, Spool reply, Reader<T> reader) throws InterruptedException {
    Map<String, String> form =
        Map.of("REQUEST", "doQuery", "LANG", "ADQL", "FORMAT", "votable", "QUERY", query);
    try {
      return client.retrying(
          List.copyOf(addresses),
          address -> {
            // The next query begins where this one ends, and does not wait for a dead server again.
            Collections.rotate(addresses, -addresses.indexOf(address));
            return ask(address, form, reply, reader);
          });
    } catch (InputException e) {
      if (e.getCause() instanceof BrokenOff broken) {
        throw new CutShort(Client.explain(broken), 0);
      }
      throw e;
    }
  }

  private <T> T ask(URI address, Map<String, String> form, Spool reply, Reader<T> reader)
      throws IOException, InterruptedException {
    CutShort cut = null;
    try {
      return read(Request.post(URI.create(address + "/sync"), form), reply, reader);
    } catch (CutShort e) {
      cut = e;
      client.note("The table is too large to come at once, so it is asked for as a job.");
    } catch (IOException e) {
      if (!(e instanceof InterruptedIOException) && !saysOutOfTime(e)) {
        throw e;
      }
      client.note("The archive is slow, so the query is asked again as a job.");
    }
    URI job;
    try {
      job = begin(URI.create(address + "/async"), form);
    } catch (IOException takesNoJobs) {
      if (cut != null) {
        throw cut;
      }
      throw takesNoJobs;
    }
    await(job);
    // A job may have taken an hour, so a failure from here on does not begin another.
    return client.retrying(
        List.of(URI.create(job + "/results/result")),
        result -> {
          try {
            return read(Request.get(result), reply, reader);
          } catch (IOException e) {
            if (saysOutOfTime(e)) {
              throw new CutShort(Client.explain(e), 0);
            }
            throw e;
          }
        });
  }

  /** Returns the job's address. */
  private URI begin(URI jobs, Map<String, String> form) throws IOException {
    Map<String, String> running = new TreeMap<>(form);
    running.put("PHASE", "RUN");
    URI job = client.page(Request.post(jobs, running)).address();
    if (job.equals(jobs)) {
      throw new IOException("the archive begins no job");
    }
    return job;
  }

  private void await(URI job) throws InterruptedException {
    long start = System.nanoTime();
    for (String phase = text(job, "phase");
        !phase.equals("COMPLETED");
        phase = text(job, "phase")) {
      if (phase.equals("ABORTED")) {
        throw new CutShort("the archive stopped its job, as it does when time runs out", 0);
      }
      if (phase.equals("ERROR")) {
        String error = text(job, "error");
        String cause = "the archive's job failed: '" + Client.quoted(error) + "'";
        throw OUT_OF_TIME.matcher(error).find()
            ? new CutShort(cause, 0)
            : new InputException("%s.", cause);
      }
      if (!List.of("PENDING", "QUEUED", "EXECUTING", "SUSPENDED").contains(phase)) {
        throw new InputException("the archive's job is '%s'.", Client.quoted(phase));
      }
      if (System.nanoTime() - start > patience.toNanos()) {
        throw new InputException(
            "the job %s is not done after job-seconds. %s", job, ConeDownload.ASK_FOR_LESS);
      }
      Thread.sleep(poll.toMillis());
    }
  }

  private String text(URI job, String part) throws InterruptedException {
    return client
        .retrying(List.of(URI.create(job + "/" + part)), at -> client.page(Request.get(at)))
        .text()
        .strip();
  }

  private <T> T read(Request request, Spool reply, Reader<T> reader) throws IOException {
    reply.fill(client, request, limit);
    return reader.read(reply);
  }

  /** In a server's words: a socket's own time-out says nothing of the query. */
  private static boolean saysOutOfTime(IOException failure) {
    return (failure.getClass() == IOException.class || failure instanceof BrokenOff)
        && OUT_OF_TIME.matcher(String.valueOf(failure.getMessage())).find();
  }
}
