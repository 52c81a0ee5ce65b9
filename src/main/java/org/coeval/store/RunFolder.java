package org.coeval.store;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.coeval.files.Disk;
import org.coeval.files.PartFiles;
import org.coeval.files.WholeFile;
import org.coeval.input.InputException;

/** The folder that holds all of one run. */
public final class RunFolder {
  /** The version of the folder's layout, which {@code provenance.json} records. */
  public static final int FORMAT = 2;

  static final String JOURNAL = "journal.jsonl";

  /** The folders that a run and its reports make inside it. */
  private static final Pattern INNER = Pattern.compile("inputs|figures|case-\\d+");

  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT);

  private final Path path;

  /** Whether this process made the journal. Of two that both found it empty, only one can. */
  private final boolean isNew;

  /** Writes the text of one file. */
  @FunctionalInterface
  public interface Content {
    /** Writes it all; the caller closes {@code out}. */
    void writeTo(Writer out) throws IOException;
  }

  private RunFolder(Path path, boolean isNew) {
    this.path = path;
    this.isNew = isNew;
  }

  /** Takes a folder that is new or empty, or whose run never began. It never overwrites a run. */
  public static RunFolder create(Path path) {
    try {
      Disk.makeFolders(path);
      requireUnused(path);
      boolean isNew = !Files.exists(path.resolve(JOURNAL));
      if (isNew) {
        Disk.open(
                path.resolve(JOURNAL),
                Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE))
            .close();
      }
      return new RunFolder(path, isNew);
    } catch (FileAlreadyExistsException e) {
      throw taken(path, "Choose another --out.").causedBy(e);
    } catch (IOException e) {
      throw new InputException(
              "cannot make the folder %s (%s). Put that right, or choose another --out.", path, e)
          .causedBy(e);
    }
  }

  /** Makes a new folder in {@code parent}, named for the time and {@code label}. */
  public static RunFolder createUnder(Path parent, String label) {
    String name =
        STAMP.format(LocalDateTime.now(ZoneId.systemDefault()))
            + "-"
            + label.replaceAll("[^A-Za-z0-9_+-]+", "_");
    for (int copy = 1; ; copy++) {
      Path path = parent.resolve(copy == 1 ? name : name + "-" + copy);
      try {
        Disk.makeFolders(parent);
        Disk.makeFolder(path);
        return create(path);
      } catch (IOException e) {
        if (!Files.exists(path)) {
          throw new InputException(
                  "cannot make a folder in %s (%s). Give --out, or set COEVAL_HOME.", parent, e)
              .causedBy(e);
        }
      }
    }
  }

  /** A folder that a run has made. */
  public static RunFolder open(Path path) {
    if (!Files.isRegularFile(path.resolve(JOURNAL))) {
      throw new InputException("%s is not a run folder: it has no journal.jsonl.", path);
    }
    return new RunFolder(path, false);
  }

  /** Whether a run has begun in a folder. */
  public static boolean holdsRun(Path path) {
    return Files.isRegularFile(path.resolve(JOURNAL))
        && Files.isRegularFile(path.resolve(Provenance.FILE));
  }

  /**
   * Deletes what an earlier start left here before its run had begun.
   *
   * @param resume whether the user has said that such a start is over, which only a lock can show
   */
  public void clearFalseStart(RunLock lock, boolean resume) throws IOException {
    // Again, since another process may have come and gone before the lock was taken.
    requireUnused(path);
    if (!isNew && !lock.isEnforced() && !resume) {
      throw taken(path, "If no other process is starting a run there, add --resume.");
    }
    FalseStart.clear(path);
  }

  /** Deletes the half-written files of processes that were killed. */
  public void sweep() throws IOException {
    sweep(path);
  }

  private static void sweep(Path folder) throws IOException {
    PartFiles.sweep(folder);
    try (DirectoryStream<Path> inner = Files.newDirectoryStream(folder, RunFolder::isInner)) {
      for (Path one : inner) {
        sweep(one);
      }
    }
  }

  private static boolean isInner(Path entry) {
    return INNER.matcher(String.valueOf(entry.getFileName())).matches()
        && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS);
  }

  private static void requireUnused(Path path) throws IOException {
    if (holdsRun(path)) {
      throw taken(path, "It holds a run. Add --resume to go on with it, or choose another --out.");
    }
    Optional<Path> other = FalseStart.firstOtherFile(path);
    if (other.isPresent()) {
      throw taken(
          path, "It holds " + other.get() + ", and no run to go on with. Choose another --out.");
    }
  }

  private static InputException taken(Path path, String advice) {
    return new InputException("%s is already there and is not an empty folder. %s", path, advice);
  }

  /** Keeps other processes out until it is closed. */
  public RunLock lock() throws IOException {
    return RunLock.tryTake(path, FileChannel::tryLock)
        .orElseThrow(
            () ->
                new InputException(
                    "%s is in use by another process. Wait for it, or stop it first.", path));
  }

  /** Whether a live process is at work here. */
  public boolean isLocked() throws IOException {
    return RunLock.isTaken(path);
  }

  public Path path() {
    return path;
  }

  public Journal journal() {
    return new Journal(path.resolve(JOURNAL));
  }

  /** Writes a text file in UTF-8, whole or not at all. */
  public void write(String name, Content content) throws IOException {
    WholeFile.write(
        path.resolve(name),
        bytes -> {
          Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
          content.writeTo(out);
          out.flush();
        });
  }

  /** Adds text to the end of a file that is there, in one write. */
  public void append(String name, String text) throws IOException {
    Disk.append(path.resolve(name), text.getBytes(StandardCharsets.UTF_8));
  }

  /** Writes a file, whole or not at all. */
  public void writeBytes(String name, byte[] bytes) throws IOException {
    WholeFile.write(path.resolve(name), out -> out.write(bytes));
  }
}
