package org.coeval.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coeval.files.Disk;
import org.coeval.files.PartFiles;

/**
 * What a run leaves if it is stopped before {@code provenance.json}: an empty journal, which comes
 * first, and copies of its inputs and settings. No work is in it, so a new run may take its place.
 */
final class FalseStart {
  private static final Pattern COPY =
      Pattern.compile("run\\.conf|inputs[/\\\\](clusters|[0-9a-f]{64})");

  private FalseStart() {}

  /** Something in the folder that is no part of one; empty if all is, or if the folder is empty. */
  static Optional<Path> firstOtherFile(Path folder) throws IOException {
    Path journal = folder.resolve(RunFolder.JOURNAL);
    if (!isPlain(journal)) {
      return list(folder).stream().findFirst().map(folder::relativize);
    }
    if (Files.size(journal) > 0) {
      return Optional.of(folder.relativize(journal));
    }
    return besideTheJournal(folder).stream()
        .filter(
            path -> {
              String name = folder.relativize(path).toString();
              return !(name.equals(InputStore.FOLDER) && isFolder(path))
                  && !(COPY.matcher(name).matches() && isPlain(path))
                  && !PartFiles.isPart(path);
            })
        .findFirst()
        .map(folder::relativize);
  }

  /** For a folder that has no {@link #firstOtherFile}. What is left at each step is one still. */
  static void clear(Path folder) throws IOException {
    for (Path path : besideTheJournal(folder)) {
      Disk.delete(path);
    }
  }

  /** And beside the lock. The copies of the inputs come before their folder. */
  private static List<Path> besideTheJournal(Path folder) throws IOException {
    Path inputs = folder.resolve(InputStore.FOLDER);
    List<Path> paths = new ArrayList<>(isFolder(inputs) ? list(inputs) : List.of());
    paths.addAll(list(folder));
    paths.removeAll(List.of(folder.resolve(RunFolder.JOURNAL), folder.resolve(RunLock.FILE)));
    return paths;
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    }
  }

  private static boolean isPlain(Path path) {
    return Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS);
  }

  private static boolean isFolder(Path path) {
    return Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS);
  }
}
