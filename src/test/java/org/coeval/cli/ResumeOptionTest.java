package org.coeval.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.coeval.files.DiskImage;
import org.coeval.store.Json;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResumeOptionTest {
  /**
   * A table with positions; a fit and a survey of it by 1.1.0, each cut to its first fit; and the
   * results that 1.1.0 gave. Never write them anew.
   */
  private static final Path OLD = Path.of("src/test/resources/format-2-with-table");

  private static final String AGAIN = " --out ~/run --resume --json";

  @TempDir Path home;
  private Shell shell;
  private Path run;

  @BeforeEach
  void prepare() throws IOException {
    shell = new Shell(home);
    run = home.resolve("run");
    SmallRuns.writeInputs(shell);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fit", "survey", "campaign", "demo"})
  void theSameCommandBeginsARunRepeatsItsResultAndExtendsIt(String name) throws IOException {
    String command = SmallRuns.COMMANDS.get(name);
    String first = shell.ok(command + " --realisations 1 --threads 1" + AGAIN).out();
    List<String> journal = Files.readAllLines(run.resolve("journal.jsonl"));
    assertThat(shell.ok(command + " --realisations 1 --threads 2 --timeout 99" + AGAIN).out())
        .isEqualTo(first);
    assertThat(Files.readAllLines(run.resolve("journal.jsonl"))).isEqualTo(journal);

    String longer = shell.ok(command + " --realisations 2 --json").out();
    assertThat(shell.ok(command + " --realisations 2" + AGAIN).out())
        .isEqualTo(longer)
        .isNotEqualTo(first);
    assertThat(Files.readAllLines(run.resolve("journal.jsonl"))).containsAll(journal);
    assertThat(shell.ok("resume ~/run --json").out()).isEqualTo(longer);
    assertRefused(command + " --realisations 1" + AGAIN, "realisations was 2", "not lowered to 1");
  }

  @Test
  void inputsCountByTheirContentAndSettingsByTheirValues() throws IOException {
    String first = shell.ok(SmallRuns.FIT + " --realisations 0 --r-v 3.10" + AGAIN).out();
    Files.writeString(
        home.resolve("moved.tsv"), Files.readString(home.resolve("stars.csv")).replace(',', '\t'));
    Files.delete(home.resolve("stars.csv"));
    Files.writeString(home.resolve("job.conf"), "resume = true, out = run, realisations = 0");
    assertThat(
            shell
                .ok(SmallRuns.FIT.replace("stars.csv", "moved.tsv") + " --config ~/job.conf --json")
                .out())
        .isEqualTo(first);
  }

  @ParameterizedTest
  @CsvSource({
    "notes.txt, false",
    "run.conf, false",
    "journal.jsonl, false",
    "provenance.json, false",
    "notes.txt, true",
    "inputs/mine.csv, true"
  })
  void aFolderWithTheUsersOwnFileIsLeftAsItIs(String file, boolean besideAJournal)
      throws IOException {
    PathUtils.createParentDirectories(run.resolve(file));
    Files.writeString(run.resolve(file), "mine");
    if (besideAJournal) {
      Files.createFile(run.resolve("journal.jsonl"));
    }
    assertRefused(SmallRuns.FIT + AGAIN, "It holds " + file, "Choose another --out");
  }

  @Test
  void aRunThatNeverBeganGivesWayToTheSameCommandWithoutResume() throws IOException {
    Files.createDirectories(run.resolve("inputs"));
    Files.createFile(run.resolve("journal.jsonl"));
    List<String> left = List.of("inputs/" + "a".repeat(64), ".provenance.json.7.part");
    for (String name : left) {
      Files.writeString(run.resolve(name), "half");
    }
    assertThat(shell.run("resume ~/run").err()).contains("never began", "again");
    shell.ok(SmallRuns.FIT + " --realisations 0 --out ~/run");
    assertThat(DiskImage.of(run).files()).containsKey("result.json");
    assertThat(left).allSatisfy(name -> assertThat(run.resolve(name)).doesNotExist());
  }

  @Test
  void theResumeCommandSweepsHalfWrittenFilesAndNoOthers() throws IOException {
    shell.ok(SmallRuns.FIT + " --realisations 0 --out ~/run");
    List<String> parts =
        List.of(".samples.csv.7.part", "figures/.a.png.7.part", "case-2/figures/.b.svg.7.part");
    List<String> own = List.of("notes.part", "mine/.a.png.7.part");
    for (String name : Stream.concat(parts.stream(), own.stream()).toList()) {
      PathUtils.createParentDirectories(run.resolve(name));
      Files.writeString(run.resolve(name), "half");
    }
    shell.ok("resume ~/run");
    assertThat(parts).allSatisfy(name -> assertThat(run.resolve(name)).doesNotExist());
    assertThat(own).allSatisfy(name -> assertThat(run.resolve(name)).hasContent("half"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"fit", "survey", "campaign", "demo"})
  void resumeWithoutOutIsRefused(String name) {
    Shell.Reply reply = shell.run(SmallRuns.COMMANDS.get(name) + " --resume");
    assertThat(reply.err()).contains("--resume", "--out");
    assertThat(reply.code()).isEqualTo(2);
    assertThat(home.resolve("runs")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({"fit, --realisations 2", "survey, --by Cluster"})
  void aRunThatAnEarlierReleaseBeganGoesOnUnderItsEdition(String name, String option)
      throws IOException {
    PathUtils.copyDirectory(OLD.resolve(name), run);
    String table = Files.readString(OLD.resolve("stars.csv"));
    String command = name + " ~/old.csv " + option + SmallRuns.QUICK + AGAIN;
    Files.createFile(run.resolve(".lock"));
    Files.writeString(home.resolve("old.csv"), table.replace("23.1484", "23.1485"));
    assertRefused(command, "other stars");
    Files.writeString(home.resolve("old.csv"), table);
    assertRefused(command + " --edition 3", "edition was 2, and is now 3");

    ObjectNode result = (ObjectNode) shell.ok(command).json();
    assertThat(result.remove("edition").asInt()).isEqualTo(2);
    assertThat(result).isEqualTo(Json.read(OLD.resolve(name + ".json")));
  }

  private void assertRefused(String command, String... words) throws IOException {
    SmallRuns.assertRefused(shell, run, command, words);
  }
}
