package org.coeval.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** All that is under a folder, by relative path. A folder's path ends in a slash. */
public record DiskImage(SortedMap<String, byte[]> files) {
  /** Half-written files are renamed as another process's, since that is who finds them. */
  public static DiskImage of(Path root) throws IOException {
    SortedMap<String, byte[]> files = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(root)) {
      for (Path path : paths.skip(1).toList()) {
        String name = root.relativize(path).toString().replaceFirst("\\d+\\.part$", "0.part");
        if (Files.isDirectory(path)) {
          files.put(name + "/", new byte[0]);
        } else {
          files.put(name, Files.readAllBytes(path));
        }
      }
    }
    return new DiskImage(files);
  }

  /** Makes the folder hold this and nothing else. */
  public void restore(Path root) throws IOException {
    FileUtils.cleanDirectory(root.toFile());
    for (var file : files.entrySet()) {
      if (file.getKey().endsWith("/")) {
        Files.createDirectory(root.resolve(file.getKey()));
      } else {
        Files.write(root.resolve(file.getKey()), file.getValue());
      }
    }
  }

  /** The hash of each file, to the last byte. */
  public SortedMap<String, String> hashes() {
    SortedMap<String, String> hashes = new TreeMap<>();
    files.forEach((name, bytes) -> hashes.put(name, Sha256.of(bytes)));
    return hashes;
  }

  /**
   * What two runs of one command must share: no log's text, no record of when and how often it was
   * started, and the journal's lines in any order.
   */
  public SortedMap<String, String> results() {
    SortedMap<String, String> hashes = hashes();
    hashes.replaceAll(
        (name, hash) -> {
          if (name.endsWith("/journal.jsonl")) {
            return hash(text(name).lines().sorted().distinct().collect(Collectors.joining("\n")));
          }
          if (name.endsWith("/provenance.json")) {
            return hash(withoutTimes(name).replaceFirst("(?s)\"starts\" : \\[.*?]", ""));
          }
          return name.endsWith("/run.log") ? "" : hash;
        });
    return hashes;
  }

  /** All that a later start could tell two images apart by: no times, and no log's text. */
  public SortedMap<String, String> state() {
    SortedMap<String, String> hashes = hashes();
    hashes.replaceAll(
        (name, hash) ->
            name.contains("provenance.json")
                ? hash(withoutTimes(name))
                : name.endsWith("/run.log") ? "" : hash);
    return hashes;
  }

  public String text(String name) {
    return new String(files.getOrDefault(name, new byte[0]), StandardCharsets.UTF_8);
  }

  private String withoutTimes(String name) {
    return text(name).replaceAll("\\d{4}-\\d\\d-\\d\\dT[\\d:.]+Z", "");
  }

  private static String hash(String text) {
    return Sha256.of(text.getBytes(StandardCharsets.UTF_8));
  }
}
