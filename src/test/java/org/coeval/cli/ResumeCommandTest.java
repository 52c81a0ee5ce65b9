package org.coeval.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.coeval.store.RunFolder;
import org.coeval.store.RunLock;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResumeCommandTest {
  private static final String FIT =
      "fit ~/stars.csv --model rigid --agents 16 --fix binaries=0 --completeness-table ~/found.txt"
          + " --json";

  @TempDir Path home;
  private Shell shell;
  private Path journal;
  private String whole;

  @BeforeEach
  void fit() throws IOException {
    shell = new Shell(home);
    shell.ok("simulate --stars 150 --out ~/stars.csv");
    Files.writeString(home.resolve("found.txt"), "V found\n20 1\n26 0.9\n");
    whole = shell.ok(FIT + " --realisations 4 --out ~/run").out();
    journal = home.resolve("run/journal.jsonl");
  }

  @Test
  void aRunIsFinishedFromItsFolderAloneAfterItsInputsAreGoneAndItHasMoved() throws IOException {
    Files.write(journal, Files.readAllLines(journal).subList(0, 2));
    Files.writeString(journal, "{\"format\":1,\"cr", StandardOpenOption.APPEND);
    for (String name : List.of("stars.csv", "found.txt", "run/result.json")) {
      Files.delete(home.resolve(name));
    }
    Files.move(home.resolve("run"), home.resolve("moved"));
    assertThat(shell.run("status ~/moved --json").json().at("/cases/0/finished").asInt())
        .isEqualTo(2);
    assertThat(shell.ok("resume ~/moved --json").out()).isEqualTo(whole);
    assertThat(Files.readAllLines(home.resolve("moved/journal.jsonl"))).hasSize(5);
    assertThat(shell.ok("status ~/moved").out()).contains("finished", "5 of 5");
  }

  @Test
  void extendingARunGivesWhatALongerRunWouldHave() {
    String longer = shell.ok(FIT + " --realisations 6").out();
    assertThat(shell.ok("resume ~/run --realisations 6 --json").out())
        .isEqualTo(longer)
        .isNotEqualTo(whole);
    assertThat(shell.ok("resume ~/run --json").out()).isEqualTo(longer);
    assertThat(shell.run("resume ~/run --realisations 5").err()).contains("not shorten");
  }

  @Test
  void aLineThatComesTwiceCountsOnce() throws IOException {
    Files.writeString(
        journal, Files.readAllLines(journal).get(2) + "\n", StandardOpenOption.APPEND);
    assertThat(shell.ok("resume ~/run --json").out()).isEqualTo(whole);
  }

  @ParameterizedTest
  @CsvSource({
    "journal.jsonl, \"realisation\":2, \"realisation\":3, is damaged",
    "run.conf, seed=1, seed=2, has been changed",
    "provenance.json, '\"format\" : 2', '\"format\" : 7', format 7"
  })
  void aChangedFileIsNamedAndNotTrusted(String name, String from, String to, String cause)
      throws IOException {
    Path file = home.resolve("run").resolve(name);
    Files.writeString(file, Files.readString(file).replace(from, to));
    Shell.Reply reply = shell.run("resume ~/run");
    assertThat(reply.err()).contains(name, cause);
    assertThat(reply.code()).isEqualTo(2);
  }

  @Test
  void aDamagedCopyOfTheStarsIsNamedAndNotTrusted() throws IOException {
    try (Stream<Path> copies = Files.list(home.resolve("run/inputs"))) {
      Files.writeString(copies.findFirst().orElseThrow(), "0", StandardOpenOption.APPEND);
    }
    assertThat(shell.run("resume ~/run").err()).contains("inputs", "missing or damaged");
  }

  @Test
  void aGridThatHasChangedIsNamedAndNotTrusted() throws IOException {
    MadeUpGrid.importInto(shell, 0);
    shell.ok(
        "fit ~/stars.csv --isochrones own --model paper --agents 8 --realisations 0 --out ~/other");
    Files.delete(home.resolve("isochrones/own.grid"));
    MadeUpGrid.importInto(shell, 0.01);
    Shell.Reply reply = shell.run("resume ~/other");
    assertThat(reply.err()).contains("the grid own has changed");
    assertThat(reply.code()).isEqualTo(2);
  }

  /** The tests run in a folder that holds one named src. */
  @Test
  void aFolderOfAnImportedGridsNameIsNotTakenForIt() throws IOException {
    MadeUpGrid.importInto(shell, 0);
    Files.move(home.resolve("isochrones/own.grid"), home.resolve("isochrones/src.grid"));
    shell.ok(
        "fit ~/stars.csv --isochrones src --model paper --agents 8 --realisations 0 --no-report"
            + " --out ~/other");

    assertThat(Path.of("src")).isDirectory();
    assertThat(shell.run("resume ~/other --no-report").code()).isZero();
  }

  @Test
  void aFolderThatIsInUseIsRefused() throws IOException {
    try (RunLock lock = RunFolder.open(home.resolve("run")).lock()) {
      assertThat(lock).isNotNull();
      assertThat(shell.run("resume ~/run").err()).contains("in use");
      assertThat(shell.ok("status ~/run").out()).contains("running");
    }
    shell.ok("resume ~/run");
  }
}
