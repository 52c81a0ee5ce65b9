package org.coeval.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LeftoversTest {
  @TempDir Path folder;

  @Test
  void writingAFileSweepsWhatAKilledWriterLeftOfItAlone() throws IOException {
    Files.writeString(folder.resolve(".a+b.grid.7.part"), "half");
    Files.writeString(folder.resolve(".other.grid.7.part"), "half");
    WholeFile.write(folder.resolve("a+b.grid"), out -> out.write('x'));
    assertThat(folder.toFile().list()).containsOnly("a+b.grid", ".other.grid.7.part");
  }

  @Test
  void aFileThatIsBeingWrittenIsNotSwept() throws IOException {
    WholeFile.write(
        folder.resolve("page"),
        out -> {
          out.write('x');
          PartFiles.sweep(folder);
        });
    assertThat(folder.resolve("page")).hasContent("x");
  }

  /** A survey keeps a fault of a table as its cluster's, for good. Readers pass this one on. */
  @Test
  void aFullTemporaryFolderIsNoFaultOfATable() throws IOException {
    try (Scratch scratch = new Scratch()) {
      Disk.use(
          (operation, path, bytes) -> {
            throw new IOException(Faults.NO_SPACE);
          });
      assertThatThrownBy(() -> scratch.append(new byte[8]))
          .isInstanceOf(UncheckedIOException.class)
          .hasMessageContainingAll(Faults.NO_SPACE, "java.io.tmpdir");
    } finally {
      Disk.use(Disk.OPEN);
    }
  }
}
