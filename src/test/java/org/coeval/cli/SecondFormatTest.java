package org.coeval.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Run folders as 1.1.0 wrote them, each cut to its first fits, beside the result that it gave when
 * it was not stopped. Every later version must open them, so never write a fixture anew. The fit is
 * of a simulated cluster in a field, with proper motions. The campaign has each model, on a grid
 * with helium-burning stars.
 */
class SecondFormatTest {
  private static final Path FIXTURES = Path.of("src/test/resources/format-2");
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path home;

  @ParameterizedTest
  @CsvSource({
    "run, 1 of 3, /astrometry/members",
    "survey, 1 of 3, /cases/2/sampler/effectiveDraws",
    "survey-with-priors, '1 of 4 clusters done, 2 failed', /cases/3/parameters/feh/sigma",
    "campaign, flexible: 0 of 1, /cases/2/parameters/helium-weight/value"
  })
  void aStoppedRunEndsAsItWouldHave(String name, String done, String present) throws IOException {
    PathUtils.copyDirectory(FIXTURES.resolve("isochrones"), home.resolve("isochrones"));
    PathUtils.copyDirectory(FIXTURES.resolve(name), home.resolve(name));
    JsonNode expected = JSON.readTree(FIXTURES.resolve(name + ".json").toFile());
    Shell shell = new Shell(home);

    assertThat(shell.ok("status ~/" + name).out()).contains("stopped", done);
    shell.ok("report ~/" + name);
    ObjectNode result = (ObjectNode) JSON.readTree(shell.run("resume ~/" + name + " --json").out());

    assertThat(expected.at(present).asDouble()).isPositive();
    // 1.1.0 did not name the edition.
    result.remove("edition");
    assertThat(result.toPrettyString()).isEqualTo(expected.toPrettyString());
  }
}
