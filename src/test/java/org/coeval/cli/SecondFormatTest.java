package org.coeval.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.coeval.store.Json;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Run folders as 1.1.0 wrote them, each stopped after one fit, beside the result that it gave when
 * it was not stopped. Every later version must open them, so never write a fixture anew. The fit is
 * of a simulated cluster in a field, with proper motions.
 */
class SecondFormatTest {
  private static final Path FIXTURES = Path.of("src/test/resources/format-2");

  @TempDir Path home;

  @ParameterizedTest
  @CsvSource({"run, /astrometry/members", "survey, /cases/2/sampler/effectiveDraws"})
  void aStoppedRunEndsAsItWouldHave(String name, String present) throws IOException {
    PathUtils.copyDirectory(FIXTURES.resolve(name), home.resolve(name));
    JsonNode expected = Json.read(FIXTURES.resolve(name + ".json"));
    Shell shell = new Shell(home);

    assertThat(shell.ok("status ~/" + name).out()).contains("stopped", "1 of 3");
    shell.ok("report ~/" + name);
    JsonNode result = shell.run("resume ~/" + name + " --json").json();

    assertThat(expected.at(present).asDouble()).isPositive();
    for (String key :
        List.of("parameters", "goodness", "window", "stars", "astrometry", "parallax")) {
      assertThat(result.findValues(key)).as(key).isEqualTo(expected.findValues(key));
    }
  }
}
