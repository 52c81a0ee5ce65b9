package org.coeval.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunLockTest {
  @TempDir Path folder;

  @Test
  void aFileSystemWithoutLocksGivesALockThatSaysSo() throws IOException {
    try (RunLock lock =
        RunLock.tryTake(
                folder,
                channel -> {
                  throw new IOException("No locks available");
                })
            .orElseThrow()) {
      assertThat(lock.isEnforced()).isFalse();
    }
    try (RunLock lock = RunLock.tryTake(folder, FileChannel::tryLock).orElseThrow()) {
      assertThat(lock.isEnforced()).isTrue();
    }
  }
}
