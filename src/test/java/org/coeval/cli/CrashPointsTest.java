package org.coeval.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.coeval.SweepsCrashPoints;
import org.coeval.files.DiskImage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Stops each kind of run at each of its file operations, by a kill and by a full disk. */
@SweepsCrashPoints
class CrashPointsTest {
  private static final String TEMPORARY = "java.io.tmpdir";

  private final String usualTemporary = System.getProperty(TEMPORARY);
  @TempDir Path home;
  private Path disk;

  @BeforeEach
  void prepare() throws IOException {
    SmallRuns.writeInputs(new Shell(home));
    disk = home.resolve("disk");
    System.setProperty(TEMPORARY, Files.createDirectories(disk.resolve("tmp")).toString());
  }

  @AfterEach
  void restoreTheTemporaryFolder() {
    System.setProperty(TEMPORARY, usualTemporary);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fit", "survey", "campaign"})
  void aRunThatIsStoppedAnywhereEndsWithTheSameBytesAndNothingElse(String name) throws IOException {
    CrashSweep sweep = new CrashSweep(new Shell(home, true), disk, command(name));
    assertThat(sweep.expected().files().keySet())
        .contains("new/run/result.json", "new/run/report.html")
        .noneMatch(file -> file.matches("tmp/.+|.*\\.part"));
    int points = sweep.sweep(sweep.empty());
    // Each file is created, written in two halves, synced and renamed.
    assertThat(points).isGreaterThan(4 * sweep.expected().files().size());
    tell(name, points, sweep);
  }

  /** Without the report, which a second start draws just as the first does. */
  @ParameterizedTest
  @CsvSource({
    "fit, .provenance.json.0.part",
    "survey, .stars.csv.0.part",
    "campaign, journal.jsonl"
  })
  void soDoesOneThatIsStoppedAgainWhileItGoesOn(String name, String tornFile) throws IOException {
    CrashSweep sweep = new CrashSweep(new Shell(home), disk, command(name));
    DiskImage torn =
        sweep.kills(sweep.empty()).stream()
            .filter(kill -> kill.words().replaceFirst("\\d+", "0").equals("amid WRITE " + tornFile))
            .findFirst()
            .orElseThrow()
            .image();
    tell(name + ", going on from a torn " + tornFile, sweep.sweep(torn), sweep);
  }

  private static String command(String name) {
    return SmallRuns.COMMANDS.get(name)
        + (name.equals("fit") ? " --realisations 1" : "")
        + " --threads 1 --out ~/disk/new/run";
  }

  private static void tell(String run, int points, CrashSweep sweep) {
    System.out.printf(
        "%s: %d crash points for each fault, which leave %d different disks%n",
        run, points, sweep.states());
  }
}
