package org.coeval.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.coeval.store.Json;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Results as the releases' own jars wrote them, for made-up stars. Never write one anew. The folder
 * {@code 1.1.0-edition-1} is from that release with {@code --edition 1}.
 */
class PinnedResultsTest {
  private static final Path PINNED = Path.of("src/test/resources/pinned");

  @TempDir Path home;

  static Stream<Arguments> cases() throws IOException {
    return Files.readAllLines(PINNED.resolve("cases.txt")).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> Arguments.of((Object[]) line.split(" \\| ")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void editionTwoGivesTheBytesOfItsRelease(String name, String command) throws IOException {
    assertThat(result(command, 2)).isEqualTo(pinned("1.1.0", name));
  }

  /** 1.1.0 added two keys and the warnings of other populations, and reworded some advice. */
  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void editionOneGivesWhatBothReleasesGave(String name, String command) throws IOException {
    String text = result(command, 1);
    ObjectNode result = (ObjectNode) Json.parse(text);
    ObjectNode first = (ObjectNode) Json.parse(pinned("1.0.0", name));

    assertThat(text).isEqualTo(pinned("1.1.0-edition-1", name));
    assertThat(codes(result))
        .filteredOn(code -> !code.equals("second-population"))
        .isEqualTo(codes(first));
    assertThat(Json.pretty(result.without(List.of("errorBars", "warnings"))))
        .isEqualTo(Json.pretty(first.without("warnings")));
  }

  private static List<String> codes(JsonNode result) {
    return result.get("warnings").findValuesAsText("code");
  }

  private static String pinned(String release, String name) throws IOException {
    return Files.readString(PINNED.resolve(release).resolve(name + ".json"));
  }

  /** Without the line that names the edition, which the releases lack. */
  private String result(String command, int edition) throws IOException {
    PathUtils.copyDirectory(PINNED.resolve("inputs"), home);
    new Shell(home).ok(command + " --agents 12 --out ~/run --edition " + edition);
    return Files.readString(home.resolve("run/result.json"))
        .replace("  \"edition\" : " + edition + ",\n", "");
  }
}
