package org.coeval.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Random;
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
class StoppedProcessTest {
  private static final int KILLS = 20;
  private static final int INVERSIONS = 3 * 25 + 46;
  private static final String CAMPAIGN =
      """
      model = paper
      agents = 16
      simulate.stars = 120
      cases = [
        { name = made, realisations = 25, error-realisations = 2 }
        { name = real, catalogue = stars.csv, realisations = 45 }
      ]
      """;

  @TempDir static Path home;
  private static String undisturbed;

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
      long before = lines(journal);
      Process process =
          kill == 0 ? start("", "campaign campaign.conf --out killed") : start("", "resume killed");
      try {
        // Mostly in the midst of work; every fourth time, somewhere in the start-up.
        if (kill % 4 < 3) {
          awaitLines(process, journal, before + 1 + random.nextInt(3));
        }
        Thread.sleep(random.nextInt(kill % 4 < 3 ? 40 : 1500));
      } finally {
        process.destroyForcibly();
      }
      assertThat(process.waitFor()).as("kill %d", kill).isEqualTo(137);
      if (random.nextBoolean() && lines(journal) > 0) {
        try (FileChannel channel = FileChannel.open(journal, StandardOpenOption.WRITE)) {
          channel.truncate(channel.size() - 1 - random.nextInt(200));
        }
      }
    }
    assertThat(new Shell(home).ok("status ~/killed").out()).contains("stopped");
    assertFinishes("killed");
    assertThat(lines(journal)).isEqualTo(INVERSIONS);
  }

  @ParameterizedTest
  @CsvSource({"TERM, 143", "INT, 130"})
  void aSignalStopsTheRunAndPrintsHowToResume(String signal, int code) throws Exception {
    Process process = start("", "campaign campaign.conf --out " + signal);
    try {
      awaitLines(process, home.resolve(signal).resolve("journal.jsonl"), 1);
      assertThat(new Shell(home).run("resume ~/" + signal).err())
          .contains("in use by another process");
      new ProcessBuilder("sh", "-c", "kill -s " + signal + " " + process.pid()).start().waitFor();
      assertThat(process.waitFor()).isEqualTo(code);
    } finally {
      process.destroyForcibly();
    }
    assertThat(home.resolve("stderr"))
        .content()
        .contains("coeval resume " + home.toRealPath().resolve(signal));
    assertFinishes(signal);
  }

  /** A limit on the size of files fails a write half-way, as a full disk does. */
  @Test
  void aDiskThatFillsStopsTheRunAndLosesNothingFinished() throws Exception {
    assertThat(start("ulimit -f 64; ", "campaign campaign.conf --out full").waitFor()).isEqualTo(1);
    assertThat(home.resolve("stderr")).content().contains("cannot write to full", "coeval resume");
    assertThat(lines(home.resolve("full/journal.jsonl"))).isPositive();
    assertFinishes("full");
  }

  @Test
  void aJvmWithoutTheVectorModuleSaysSoOnceAndGivesTheSameBytes() throws Exception {
    assertThat(start("", "campaign campaign.conf --out scalar").waitFor()).isZero();
    assertThat(home.resolve("stderr")).content().containsOnlyOnce("jdk.incubator.vector");
    assertThat(home.resolve("scalar/result.json")).content().isEqualTo(undisturbed);
  }

  private static void assertFinishes(String run) {
    assertThat(new Shell(home).ok("resume ~/" + run + " --json").out()).isEqualTo(undisturbed);
  }

  /**
   * Without the vector module, which starts faster. A background job inherits SIGINT ignored, so
   * env resets it.
   */
  private static Process start(String prelude, String arguments) throws IOException {
    String script =
        prelude
            + "reset=; env --default-signal=INT true 2>/dev/null && reset='env"
            + " --default-signal=INT'; exec $reset \"$0\" -Xmx256m -XX:+UseSerialGC"
            + " -XX:TieredStopAtLevel=1 -XX:-UsePerfData org.coeval.cli.Main "
            + arguments
            + " --threads 2";
    ProcessBuilder builder =
        new ProcessBuilder(
                "sh",
                "-c",
                script,
                Path.of(System.getProperty("java.home"), "bin", "java").toString())
            .directory(home.toFile())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(home.resolve("stderr").toFile());
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    builder.environment().put("COEVAL_HOME", home.toString());
    return builder.start();
  }

  private static void awaitLines(Process process, Path journal, long count) throws Exception {
    while (lines(journal) < count) {
      assertThat(process.isAlive()).as(Files.readString(home.resolve("stderr"))).isTrue();
      Thread.sleep(5);
    }
  }

  private static long lines(Path journal) throws IOException {
    return Files.exists(journal)
        ? Files.readString(journal).chars().filter(c -> c == '\n').count()
        : 0;
  }
}
