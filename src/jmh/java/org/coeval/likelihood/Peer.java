package org.coeval.likelihood;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.coeval.Bench;
import org.coeval.input.UnpackedStream;
import org.coeval.isochrone.IsochroneGrid;
import org.coeval.isochrone.store.GridLibrary;
import org.coeval.isochrone.store.ImportOptions;

/**
 * ASteCA, set up in a study's folder on the same PARSEC files as Coeval's {@code parsec.grid}
 * there.
 *
 * @param command runs peer.py on the first core; its task and arguments follow
 */
record Peer(IsochroneGrid grid, List<String> command) {
  static Peer prepare(Bench bench, String copy, String parsec, String python) throws IOException {
    Path tables = Files.createDirectory(bench.folder().resolve("tables"));
    try (Stream<Path> files = Files.list(Path.of(parsec))) {
      for (Path file : files.toList()) {
        try (InputStream plain = UnpackedStream.of(Files.newInputStream(file), Long.MAX_VALUE)) {
          Files.copy(plain, tables.resolve(file.getFileName() + ".dat"));
        }
      }
    }
    return new Peer(
        new GridLibrary(bench.folder()).add("parsec", tables, ImportOptions.DEFAULT),
        Bench.joined(
            Bench.ONE_CORE,
            List.of(
                python,
                Bench.checkout().resolve("src/jmh/python/peer.py").toString(),
                Path.of(copy).toAbsolutePath().toString(),
                "tables")));
  }
}
