package org.coeval.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.coeval.files.DiskImage;
import org.coeval.files.Faults;
import org.coeval.plan.Plan;

/** Stops one command at each of its crash points, and holds what it then does to a run in peace. */
final class CrashSweep {
  private final Shell shell;
  private final Path disk;
  private final String command;
  private final DiskImage empty;
  private final Shell.Reply reply;
  private final DiskImage expected;

  /** Many faults leave the same files, and going on from those once shows it for all. */
  private final Set<Map<String, String>> passed = new HashSet<>();

  /**
   * The disks of those starts as they put run.conf in place. That comes after all the tidying, and
   * the rest follows from the disk alone. So a start that meets one of these ends as that one did.
   */
  private final Set<Map<String, String>> tidied = new HashSet<>();

  /** {@code disk} holds the command's {@code --out} and the temporary folder. */
  CrashSweep(Shell shell, Path disk, String command) throws IOException {
    this.shell = shell;
    this.disk = disk;
    this.command = command + " --resume";
    empty = DiskImage.of(disk);
    reply = shell.ok(command);
    expected = DiskImage.of(disk);
  }

  /** The disk before the first start. */
  DiskImage empty() {
    return empty;
  }

  /** The disk after a run that was not disturbed. */
  DiskImage expected() {
    return expected;
  }

  int states() {
    return passed.size();
  }

  /** What a kill would leave at each crash point of the command, given this disk. */
  List<Faults.Kill> kills(DiskImage start) throws IOException {
    start.restore(disk);
    return Faults.killsDuring(disk, () -> shell.ok(command));
  }

  /** Tries both faults at every crash point, and returns how many points there are. */
  int sweep(DiskImage start) throws IOException {
    List<Faults.Kill> kills = kills(start);
    for (int point = 0; point < kills.size(); point++) {
      String place = "at point " + point + ", " + kills.get(point).words();
      goesOn(kills.get(point).image(), "a kill " + place);
      start.restore(disk);
      Shell.Reply full = Faults.fullFrom(point, () -> shell.run(command));
      assertThat(full.err()).as("a full disk %s", place).contains(Faults.NO_SPACE);
      if (full.code() == Main.DONE) {
        assertThat(full.err()).as("a full disk %s", place).contains("The results are saved");
      }
      goesOn(DiskImage.of(disk), "a full disk " + place);
    }
    return kills.size();
  }

  private void goesOn(DiskImage left, String fault) throws IOException {
    if (!passed.add(left.state())) {
      return;
    }
    left.restore(disk);
    AtomicBoolean known = new AtomicBoolean();
    Shell.Reply again =
        Faults.unlessStopped(
            Plan.FILE,
            () -> {
              known.set(!tidied.add(DiskImage.of(disk).state()));
              return known.get();
            },
            () -> shell.run(command));
    if (!known.get()) {
      assertThat(again.code()).as("after %s: %s", fault, again.err()).isZero();
      assertThat(again.out()).as("after %s", fault).isEqualTo(reply.out());
      assertThat(DiskImage.of(disk).results())
          .as("after %s", fault)
          .containsExactlyInAnyOrderEntriesOf(expected.results());
    }
  }
}
