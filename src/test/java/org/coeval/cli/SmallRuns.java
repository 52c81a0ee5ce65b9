package org.coeval.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.coeval.files.DiskImage;

/** Commands whose fits take milliseconds, and the inputs that they read. */
final class SmallRuns {
  static final String QUICK =
      " --model paper --agents 8 --generations 2 --range age=9:13 --fix feh=-1.35 --fix excess=0.05"
          + " --fix offset=18.8";

  static final String FIT = "fit ~/stars.csv --completeness-table ~/found.txt" + QUICK;
  static final String SURVEY = "survey ~/clusters.csv --by Cluster" + QUICK;
  static final String CAMPAIGN = "campaign ~/campaign.conf";
  private static final String DEMO = "demo --set simulate.stars=30" + QUICK;

  static final Map<String, String> COMMANDS =
      Map.of("fit", FIT, "survey", SURVEY, "campaign", CAMPAIGN, "demo", DEMO);

  private SmallRuns() {}

  /** With these words, and with no change to the folder. */
  static void assertRefused(Shell shell, Path folder, String command, String... words)
      throws IOException {
    Map<String, String> before = DiskImage.of(folder).hashes();
    Shell.Reply reply = shell.run(command);
    assertThat(reply.err()).contains(words);
    assertThat(reply.code()).isEqualTo(2);
    assertThat(DiskImage.of(folder).hashes()).isEqualTo(before);
  }

  static void writeInputs(Shell shell) throws IOException {
    shell.ok("simulate --stars 40 --out ~/stars.csv");
    List<String> stars = Files.readAllLines(shell.home().resolve("stars.csv"));
    List<String> clusters = new ArrayList<>(List.of("Cluster," + stars.get(0)));
    for (int row = 1; row < stars.size(); row++) {
      clusters.add((row % 2 == 0 ? "A," : "B,") + stars.get(row));
    }
    Files.write(shell.home().resolve("clusters.csv"), clusters);
    Files.writeString(shell.home().resolve("found.txt"), "V found\n20 1\n26 0.9\n");
    Files.writeString(
        shell.home().resolve("campaign.conf"),
        """
        model = paper
        agents = 8
        generations = 2
        realisations = 1
        range.age = "9:13"
        fix { feh = -1.35, excess = 0.05, offset = 18.8 }
        simulate.stars = 30
        cases = [
          { name = made }
          { name = real, catalogue = stars.csv }
        ]
        """);
  }
}
