package org.coeval.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A run folder as the first release wrote it: a fit of 60 stars simulated at 10.9 Gyr, stopped
 * after two of its five inversions. Every later version must open it, so never write the fixture
 * anew.
 */
class StoredRunTest {
  private static final Path FIXTURE = Path.of("src/test/resources/format-1/run");

  @TempDir Path home;

  @Test
  void aStoppedRunOfTheFirstFormatResumesAndKeepsWhatItHad() throws IOException {
    Path run = home.resolve("run");
    try (Stream<Path> files = Files.walk(FIXTURE)) {
      for (Path file : files.toList()) {
        Files.copy(file, run.resolve(FIXTURE.relativize(file)));
      }
    }
    List<String> before = Files.readAllLines(run.resolve("journal.jsonl"));
    double journalledAge =
        new ObjectMapper().readTree(before.get(0)).at("/peaks/0/parameters/age").asDouble();
    Shell shell = new Shell(home);
    assertThat(shell.ok("status ~/run").out()).contains("stopped", "2 of 5");

    JsonNode result = shell.run("resume ~/run --json").json();
    assertThat(Files.readAllLines(run.resolve("journal.jsonl")))
        .hasSize(5)
        .startsWith(before.get(0), before.get(1));
    assertThat(result.at("/stars/used").asInt()).isEqualTo(60);
    assertThat(Shell.value(result, "age"))
        .isCloseTo(journalledAge, within(1e-7))
        .isCloseTo(10.9, within(2.0));
  }
}
