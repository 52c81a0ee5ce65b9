package org.coeval.archive;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.OptionalLong;
import org.coeval.input.InputException;
import org.coeval.network.Client;
import org.coeval.network.Spool;

/**
 * Gets every star of a cone from an archive that may cut a reply short and not say so. The stars
 * are counted first, and a part of the cone is halved until as many come as were counted.
 */
final class ConeDownload {
  static final String ASK_FOR_LESS = "Give a smaller --radius or a brighter --faintest.";

  /** Of one part, and in all. They end the work on an archive that gives no part whole. */
  private static final int DEEPEST = 24;

  private static final int MOST_HALVINGS = 1000;

  /** Queries in a row that bring no star. Each may have taken minutes. */
  private static final int MOST_IN_VAIN = 6;

  /** A reply that stops at a multiple of this has met a limit of rows, and not one of time. */
  private static final int ROUND = 100;

  private final TapService archive;
  private final Client.Progress progress;
  private final long mostStars;
  private final JoinedTable table;
  private long partRows;
  private int halvings;
  private int inVain;

  private ConeDownload(
      TapService archive, Client.Progress progress, Limits limits, JoinedTable table) {
    this.archive = archive;
    this.progress = progress;
    this.table = table;
    mostStars = limits.stars();
    partRows = limits.partRows();
  }

  /** The most stars in the cone, and the number from which a query is halved. */
  record Limits(long stars, long partRows) {}

  /**
   * Writes the whole table or nothing, and returns its number of rows.
   *
   * @throws InputException with the cause, if there is no whole table or an empty one
   */
  static long save(
      TapService archive, ConePart cone, Limits limits, Path target, Client.Progress progress)
      throws IOException, InterruptedException {
    try (JoinedTable table = new JoinedTable(archive.limit())) {
      if (new ConeDownload(archive, progress, limits, table).gather(cone) == 0) {
        throw new InputException("there is no star in that cone.");
      }
      table.write(target);
      return table.rows();
    }
  }

  /** Adds a part's stars to the table, and returns their number. */
  private long gather(ConePart part) throws IOException, InterruptedException {
    OptionalLong counted = OptionalLong.empty();
    String obstacle = partRows + " stars or more have nearly one declination and magnitude";
    try {
      long stars = count(part);
      counted = OptionalLong.of(stars);
      // A number that just meets the limit is no proof that nothing lies beyond it.
      if (stars < partRows) {
        fetch(part, stars);
        return stars;
      }
    } catch (CutShort cut) {
      obstacle = String.valueOf(cut.getMessage());
      learnFrom(cut);
      if (inVain > MOST_IN_VAIN || counted.orElse(2) < 2) {
        throw tooLarge(obstacle);
      }
      progress.note("The query is halved, because " + obstacle + ".");
    }
    if (part.halvings() == DEEPEST) {
      throw tooLarge(obstacle);
    }
    if (++halvings > MOST_HALVINGS) {
      throw tooLarge("the cone would take more than " + MOST_HALVINGS + " parts");
    }
    long stars = 0;
    for (ConePart half : part.halves()) {
      stars += gather(half);
    }
    if (stars != counted.orElse(stars)) {
      throw new InputException(
          "the archive counted %d stars, and then %d in their two halves. Try again later.",
          counted.orElseThrow(), stars);
    }
    return stars;
  }

  private long count(ConePart part) throws IOException, InterruptedException {
    long stars;
    try (Spool reply = new Spool()) {
      stars = archive.ask(part.countQuery(), reply, file -> TapReply.count(file, archive.limit()));
    }
    if (stars > mostStars - table.rows()) {
      throw new InputException(
          "the cone holds at least %,d stars, and limits.rows is %,d. %s",
          table.rows() + stars, mostStars, ASK_FOR_LESS);
    }
    if (part.halvings() == 0 && stars >= partRows) {
      progress.note(
          String.format(Locale.ROOT, "The cone holds %,d stars, which will come in parts.", stars));
    }
    return stars;
  }

  private void fetch(ConePart part, long stars) throws IOException, InterruptedException {
    if (stars == 0) {
      return;
    }
    table.add(reply -> archive.ask(part.query(), reply, file -> table.check(file, stars)));
    inVain = 0;
    if (part.halvings() > 0) {
      progress.note(String.format(Locale.ROOT, "%,d stars have come.", table.rows()));
    }
  }

  private void learnFrom(CutShort cut) {
    if (cut.rows() == 0) {
      inVain++;
    } else if (cut.rows() % ROUND == 0) {
      partRows = Math.min(partRows, cut.rows());
    }
  }

  private static InputException tooLarge(String obstacle) {
    return new InputException("%s. %s", obstacle, ASK_FOR_LESS);
  }
}
