package org.coeval.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.Config;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coeval.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Timeout(120)
class SettingsFileTest {
  @TempDir Path folder;

  private Config read(String text) throws IOException {
    return SettingsFile.read(Files.writeString(folder.resolve("own.conf"), text));
  }

  private static String steps(int count, IntFunction<String> line) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(line)
        .collect(Collectors.joining("\n", "\n", "\n"));
  }

  static Stream<String> tooMuch() {
    return Stream.of(
        "a = " + "[".repeat(30_000),
        "a {".repeat(30_000),
        "a.".repeat(30_000) + "a = 1",
        "a0 = 1" + steps(20_000, step -> "a" + step + " = ${a" + (step - 1) + "}"),
        "a0 = xxxxxxxxxx"
            + steps(9, step -> "a" + step + " = " + ("${a" + (step - 1) + "}").repeat(10)),
        "b.a0 = [1]"
            + steps(40, step -> "b.a" + step + " = " + ("${b.a" + (step - 1) + "}").repeat(2)),
        "a = x" + steps(40, step -> "a = ${a}${?a}"),
        "a = { x = 1 }" + steps(40, step -> "a = ${a} { y" + step + " = ${a} }"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("tooMuch")
  void whatWouldExhaustTheStackOrTheHeapIsRefusedByAStatedLimit(String text) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("limit of");
  }

  @Test
  void ordinarySubstitutionsAndLongListsAreRead() throws IOException {
    Config config =
        read(
            "base { a = 1.5 }\nwhere = []"
                + steps(60, step -> "where += x" + step)
                + "cases = ["
                + steps(3000, step -> "${base} { b = 0." + step + " }")
                + "]");

    assertThat(config.getStringList("where")).hasSize(60);
    assertThat(config.getConfigList("cases"))
        .hasSize(3000)
        .allMatch(one -> one.getDouble("a") == 1.5);
  }

  @Test
  void anIncludeNeedsNoEnding() throws IOException {
    Files.writeString(folder.resolve("base.conf"), "seed = 7");

    assertThat(read("include \"base\"").getInt("seed")).isEqualTo(7);
  }

  @Test
  void garbledSettingsAreReadOrRefused() throws IOException {
    String sound = "a { b = [1, 2], c = \"x\" }\nd = ${a} { e = ${a.c}y }\na.b += 3\n# note\n";
    Random random = new Random(8);
    int refused = 0;
    for (int trial = 0; trial < 1500; trial++) {
      StringBuilder text = new StringBuilder(sound);
      random
          .ints(2, 0, sound.length())
          .forEach(at -> text.setCharAt(at, "{}[]$?.\"#+=ad\n".charAt(random.nextInt(14))));
      try {
        assertThat(read(text.toString()).isResolved()).isTrue();
      } catch (InputException refusal) {
        refused++;
      }
    }
    assertThat(refused).isBetween(500, 1490);
  }
}
