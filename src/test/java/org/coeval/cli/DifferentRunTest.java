package org.coeval.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code --resume} refuses a folder that holds a different run, and says what differs. */
class DifferentRunTest {
  @TempDir static Path home;

  @BeforeAll
  static void runEach() throws IOException {
    Shell shell = new Shell(home);
    SmallRuns.writeInputs(shell);
    Files.writeString(home.resolve("priors.csv"), "Cluster,age,e_age\nB,11,1\n");
    List.of("fit", "survey", "campaign").forEach(name -> shell.ok(command(name)));
  }

  @AfterEach
  void putTheInputsBack() throws IOException {
    Files.delete(home.resolve("stars.csv"));
    SmallRuns.writeInputs(new Shell(home));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fit      | --seed 2                         | seed was 1, and is now 2
          fit      | --edition 2                      | edition was 3, and is now 2
          fit      | --set limits.least-stars=5       | limits.least-stars was 10, and is now 5
          survey   | --completeness-table ~/found.txt | completeness-table was not given
          survey   | --where V<24                     | where was not given, and is now V<24
          survey   | --priors ~/priors.csv            | the cluster B has other priors
          campaign | --set simulate.age=12            | case 'made': simulate.age was 10.9
          """)
  void anotherSettingIsNamed(String name, String option, String words) throws IOException {
    assertRefused(name, command(name) + " " + option, words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fit      | stars.csv     | \\n1,2          | \\n1,1 | catalogue gives other stars
          fit      | found.txt     | 0.9             | 0.8    | completeness-table has other content
          survey   | clusters.csv  | B,1,2           | B,1,1  | the cluster B has other stars
          survey   | clusters.csv  | B,              | C,     | the cluster C is new
          campaign | stars.csv     | \\n1,2          | \\n1,1 | case 'real': catalogue gives other
          campaign | campaign.conf | { name = made } | ''     | cases was 2, and is now 1
          """)
  void aChangedInputIsNamed(String name, String file, String from, String to, String words)
      throws IOException {
    Path input = home.resolve(file);
    Files.writeString(
        input, Files.readString(input).replace(from.translateEscapes(), to.translateEscapes()));
    assertRefused(name, command(name), words);
  }

  @Test
  void soIsAnotherCommand() throws IOException {
    assertRefused(
        "fit", SmallRuns.SURVEY + " --resume --out ~/fit", "it is a fit, and not a survey");
  }

  @Test
  void soIsAGridThatHasChangedUnderItsName() throws IOException {
    Shell shell = new Shell(home);
    MadeUpGrid.importInto(shell, 0);
    String command =
        "fit ~/stars.csv --isochrones own --model paper --agents 8 --generations 2"
            + " --realisations 0 --resume --out ~/own";
    shell.ok(command);
    Files.delete(home.resolve("isochrones/own.grid"));
    MadeUpGrid.importInto(shell, 0.01);
    assertRefused("own", command, "isochrones has other content");
  }

  @Test
  void theSameRunWithoutResumeIsToldOfThatOption() throws IOException {
    assertRefused("fit", command("fit").replace("--resume", ""), "Add --resume");
  }

  private static String command(String name) {
    return SmallRuns.COMMANDS.get(name) + " --realisations 1 --resume --out ~/" + name;
  }

  private static void assertRefused(String folder, String command, String words)
      throws IOException {
    SmallRuns.assertRefused(new Shell(home), home.resolve(folder), command, words);
  }
}
