package org.coeval.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Stands between the program and the disk while some work is done. A crash point lies before each
 * operation, and in the middle of each write.
 */
public final class Faults implements Disk.Gate {
  public static final String NO_SPACE = "No space left on device";

  private final Listener listener;
  private final Set<Path> halfWritten = new HashSet<>();
  private int points;

  /** Hears of each crash point, by its number from 0, and may fail its operation. */
  @FunctionalInterface
  private interface Listener {
    void reached(int number, Disk.Operation operation, String words) throws IOException;
  }

  /** A question about the disk. */
  @FunctionalInterface
  public interface Verdict {
    boolean holds() throws IOException;
  }

  /** What a kill leaves at one crash point, which {@code words} describe. */
  public record Kill(String words, DiskImage image) {}

  private Faults(Listener listener) {
    this.listener = listener;
  }

  /**
   * The files under {@code root} at each crash point. A killed process does nothing more, so these
   * are what each kill would leave, and one run gives them all.
   */
  public static List<Kill> killsDuring(Path root, Supplier<?> work) {
    List<Kill> kills = new ArrayList<>();
    new Faults((number, operation, words) -> kills.add(new Kill(words, DiskImage.of(root))))
        .during(work);
    return kills;
  }

  /** The operation at this crash point fails, and so does every later one that needs room. */
  public static <T> T fullFrom(int point, Supplier<T> work) {
    return new Faults(
            (number, operation, words) -> {
              boolean frees =
                  operation == Disk.Operation.DELETE || operation == Disk.Operation.TRUNCATE;
              if (number == point || (number > point && !frees)) {
                throw new IOException(NO_SPACE);
              }
            })
        .during(work);
  }

  /** Asks just before the file of this name is put in place, and fails that if told to. */
  public static <T> T unlessStopped(String name, Verdict stop, Supplier<T> work) {
    return new Faults(
            (number, operation, words) -> {
              if (words.equals("before RENAME " + name) && stop.holds()) {
                throw new IOException("stopped");
              }
            })
        .during(work);
  }

  @Override
  public synchronized int pass(Disk.Operation operation, Path path, int bytes) throws IOException {
    boolean torn = halfWritten.remove(path);
    listener.reached(
        points++, operation, (torn ? "amid " : "before ") + operation + " " + path.getFileName());
    if (torn || bytes < 2) {
      return bytes;
    }
    halfWritten.add(path);
    return bytes / 2;
  }

  private <T> T during(Supplier<T> work) {
    Disk.use(this);
    try {
      return work.get();
    } finally {
      Disk.use(Disk.OPEN);
    }
  }
}
