package org.coeval.store;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.stream.Stream;
import org.coeval.files.WholeFile;
import org.coeval.input.InputException;

/** The folder that holds all of one run. */
public final class RunFolder {
  /** The version of the folder's layout, which {@code provenance.json} records. */
  public static final int FORMAT = 2;

  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT);

  private final Path path;

  /** Writes the text of one file. */
  @FunctionalInterface
  public interface Content {
    /** Writes it all; the caller closes {@code out}. */
    void writeTo(Writer out) throws IOException;
  }

  private RunFolder(Path path) {
    this.path = path;
  }

  /** Takes a folder that is new or empty. It never overwrites a run. */
  public static RunFolder create(Path path) {
    try {
      Files.createDirectories(path);
      try (Stream<Path> entries = Files.list(path)) {
        if (entries.findAny().isPresent()) {
          throw new FileAlreadyExistsException(path.toString());
        }
      }
      // Of two processes that both found it empty, only one can make this file.
      Files.createFile(path.resolve("journal.jsonl"));
      return new RunFolder(path);
    } catch (FileAlreadyExistsException e) {
      throw new InputException(
              "%s is already there and is not an empty folder. Choose another --out.", path)
          .causedBy(e);
    } catch (IOException e) {
      throw new InputException("cannot make the folder %s (%s). Choose another --out.", path, e)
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
        Files.createDirectories(parent);
        return create(Files.createDirectory(path));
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
    if (!Files.isRegularFile(path.resolve("journal.jsonl"))) {
      throw new InputException("%s is not a run folder: it has no journal.jsonl.", path);
    }
    return new RunFolder(path);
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
    return new Journal(path.resolve("journal.jsonl"));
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

  /** Writes a file, whole or not at all. */
  public void writeBytes(String name, byte[] bytes) throws IOException {
    WholeFile.write(path.resolve(name), out -> out.write(bytes));
  }
}
