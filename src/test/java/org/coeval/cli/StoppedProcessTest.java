package org.coeval.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Random;
import org.coeval.StartsProcesses;
import org.coeval.cli.Processes.Running;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real processes, stopped in the ways that a night can stop them. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(900)
@StartsProcesses
class StoppedProcessTest {
  private static final int KILLS = 20;
  private static final int INVERSIONS = 3 * 25 + 46;
  private static final String CAMPAIGN =
      """
      model = paper
      agents = 16
      range.age = "9:13"
      fix { feh = -1.35, excess = 0.05 }
      simulate.stars = 120
      cases = [
        { name = made, realisations = 25, error-realisations = 2 }
        { name = real, catalogue = stars.csv, realisations = 45 }
      ]
      """;

  @TempDir static Path home;
  private static String undisturbed;

  private final Processes processes = new Processes(home);

  @AfterEach
  void close() {
    processes.close();
  }

  @BeforeAll
  static void runUndisturbed() throws IOException {
    Shell shell = new Shell(home);
    shell.ok("simulate --stars 120 --out ~/stars.csv");
    Files.writeString(home.resolve("campaign.conf"), CAMPAIGN);
    undisturbed = shell.ok("campaign ~/campaign.conf --json").out();
  }

  @Test
  void twentyKillsAndTornLinesLoseNothingAndCountNothingTwice() throws Exception {
    Random random = new Random(2008);
    Path run = home.resolve("killed");
    Path journal = run.resolve("journal.jsonl");
    for (int kill = 0; kill < KILLS; kill++) {
      long before = Processes.lines(journal);
      Running process = start(kill == 0 ? "campaign campaign.conf --out killed" : "resume killed");
      // Mostly in the midst of work; every fourth time, somewhere in the start-up.
      if (kill % 4 < 3) {
        process.awaitLines(journal, before + 1 + random.nextInt(3));
      }
      Thread.sleep(random.nextInt(kill % 4 < 3 ? 40 : 1500));
      process.kill();
      if (random.nextBoolean() && Processes.lines(journal) > 0) {
        try (FileChannel channel = FileChannel.open(journal, StandardOpenOption.WRITE)) {
          channel.truncate(channel.size() - 1 - random.nextInt(200));
        }
      }
    }
    assertThat(new Shell(home).ok("status ~/killed").out()).contains("stopped");
    assertFinishes("killed");
    assertThat(Processes.lines(journal)).isEqualTo(INVERSIONS);
  }

  @ParameterizedTest
  @CsvSource({"TERM, 143", "INT, 130"})
  void aSignalStopsTheRunAndPrintsHowToResume(String signal, int code) throws Exception {
    Running process = start("campaign campaign.conf --out " + signal);
    process.awaitLines(home.resolve(signal).resolve("journal.jsonl"), 1);
    assertThat(new Shell(home).run("resume ~/" + signal).err())
        .contains("in use by another process");
    process.signal(signal);
    assertThat(process.exitCode()).isEqualTo(code);
    assertThat(process.log())
        .content()
        .contains("coeval resume " + home.toRealPath().resolve(signal));
    assertFinishes(signal);
  }

  /** A limit on the size of files fails a write half-way, as a full disk does. */
  @Test
  void aDiskThatFillsStopsTheRunAndLosesNothingFinished() throws Exception {
    Running process =
        processes.start("ulimit -f 64; exec", home, "campaign campaign.conf --out full");
    assertThat(process.exitCode()).isEqualTo(1);
    assertThat(process.log()).content().contains("cannot write to full", "coeval resume");
    assertThat(Processes.lines(home.resolve("full/journal.jsonl"))).isPositive();
    assertFinishes("full");
  }

  @Test
  void aJvmWithoutTheVectorModuleSaysSoOnceAndGivesTheSameBytes() throws Exception {
    Running process = start("campaign campaign.conf --out scalar");
    assertThat(process.exitCode()).isZero();
    assertThat(process.log()).content().containsOnlyOnce("jdk.incubator.vector");
    assertThat(home.resolve("scalar/result.json")).content().isEqualTo(undisturbed);
  }

  private static void assertFinishes(String run) {
    assertThat(new Shell(home).ok("resume ~/" + run + " --json").out()).isEqualTo(undisturbed);
  }

  private Running start(String arguments) throws IOException {
    return processes.start(arguments + " --threads 2");
  }
}
