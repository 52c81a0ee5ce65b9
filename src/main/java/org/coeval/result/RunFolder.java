package org.coeval.result;

import java.io.IOException;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.coeval.input.InputException;

/** The folder that holds all of one run. */
public final class RunFolder {
  /** The version of the folder's layout, which {@code provenance.json} records. */
  public static final int FORMAT = 1;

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

  public Path path() {
    return path;
  }

  public Journal journal() {
    return new Journal(path.resolve("journal.jsonl"));
  }

  /** Writes under a temporary name, syncs and moves, so that a file is whole or absent. */
  public void write(String name, Content content) throws IOException {
    Path target = path.resolve(name);
    Path temporary = target.resolveSibling("." + target.getFileName() + ".part");
    Files.createDirectories(Objects.requireNonNull(temporary.getParent()));
    try {
      try (Writer out = Files.newBufferedWriter(temporary)) {
        content.writeTo(out);
      }
      try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
        channel.force(false);
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }
}
