package org.coeval.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.coeval.StartsProcesses;
import org.coeval.TagCheck;

/**
 * Coeval in processes of their own, all killed on closing. They run the scalar kernel, which starts
 * faster.
 */
final class Processes implements AutoCloseable {
  private final Path home;
  private final List<Process> started = new ArrayList<>();

  /** One process, and the file that holds its standard error. */
  record Running(Process process, Path log) {
    String said() throws IOException {
      return Files.readString(log);
    }

    int exitCode() throws InterruptedException {
      return process.waitFor();
    }

    void signal(String name) throws Exception {
      assertThat(
              new ProcessBuilder("sh", "-c", "kill -s " + name + " " + process.pid())
                  .start()
                  .waitFor())
          .isZero();
    }

    void kill() throws InterruptedException {
      assertThat(process.destroyForcibly().waitFor()).as("killed while it ran").isEqualTo(137);
    }

    /** Fails if the process ends before the condition holds. */
    void await(Callable<Boolean> condition) throws Exception {
      while (!condition.call()) {
        assertThat(process.isAlive() || condition.call()).as(said()).isTrue();
        Thread.sleep(10);
      }
    }

    void awaitLines(Path journal, long count) throws Exception {
      await(() -> lines(journal) >= count);
    }

    void awaitWords(String words) throws Exception {
      await(() -> said().contains(words));
    }
  }

  /** They start in {@code home}, which is also their COEVAL_HOME. */
  Processes(Path home) {
    this.home = home;
  }

  Running start(String arguments) throws IOException {
    return start("exec", home, arguments);
  }

  /**
   * Through a shell, whose {@code launch} ends in an exec. A background job inherits SIGINT
   * ignored, so env resets that where it can.
   */
  Running start(String launch, Path folder, String arguments) throws IOException {
    TagCheck.require(StartsProcesses.TAG);
    String script =
        "reset=; env --default-signal=INT true 2>/dev/null && reset='env --default-signal=INT'; "
            + launch
            + " $reset \"$0\" -Xmx1g -Xmn32m -XX:+UseSerialGC -XX:TieredStopAtLevel=1"
            + " -XX:-UsePerfData org.coeval.cli.Main "
            + arguments
            + (arguments.startsWith("worker") ? "" : " --no-report");
    Path log = Files.createTempFile(home, "stderr", ".txt");
    ProcessBuilder builder =
        new ProcessBuilder(
                "sh",
                "-c",
                script,
                Path.of(System.getProperty("java.home"), "bin", "java").toString())
            .directory(Files.createDirectories(folder).toFile())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(log.toFile());
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    builder.environment().put("COEVAL_HOME", folder.toString());
    started.add(builder.start());
    return new Running(started.get(started.size() - 1), log);
  }

  /** On loopback. */
  static String freeAddress() throws IOException {
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return "127.0.0.1:" + free.getLocalPort();
    }
  }

  /** The whole lines of a file; none if it is missing. */
  static long lines(Path file) throws IOException {
    return Files.exists(file) ? Files.readString(file).chars().filter(c -> c == '\n').count() : 0;
  }

  @Override
  public void close() {
    started.forEach(process -> process.destroyForcibly().onExit().join());
  }
}
