package org.coeval.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.coeval.Clusters;
import org.coeval.astrometry.Grouping;
import org.coeval.astrometry.SimulatedField;
import org.coeval.astrometry.Strays;
import org.coeval.photometry.Astrometry;
import org.coeval.photometry.Parallax;
import org.coeval.photometry.Star;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which tables a fit takes for a field, and which for a list of members. */
class MembersCommandTest {
  @TempDir Path home;

  /**
   * Every star has one cluster's photometry, so only its motion can tell. The last rows have none.
   */
  private Shell.Reply fit(List<Star> moving, int motionless) throws IOException {
    Iterator<Star> light =
        Clusters.stars(Clusters.TYPICAL, moving.size() + motionless, 0, 1).iterator();
    List<String> rows =
        new ArrayList<>(List.of("V,V-I,pmra,e_pmra,pmdec,e_pmdec,parallax,e_parallax"));
    for (Star star : moving) {
      Star own = light.next();
      Astrometry motion = star.astrometry().orElseThrow();
      Parallax parallax = star.parallax().orElseThrow();
      rows.add(
          DoubleStream.of(
                  own.magnitude(),
                  own.colour(),
                  motion.pmra(),
                  motion.pmraSigma(),
                  motion.pmdec(),
                  motion.pmdecSigma(),
                  parallax.value(),
                  parallax.sigma())
              .mapToObj(Double::toString)
              .collect(Collectors.joining(",")));
    }
    light.forEachRemaining(own -> rows.add(own.magnitude() + "," + own.colour() + ",,,,,,"));
    Files.write(home.resolve("stars.csv"), rows);
    return new Shell(home)
        .run(
            "fit ~/stars.csv --model rigid --fix age=11 --fix feh=-1.3 --fix binaries=0 --prior"
                + " offset=18.8+-0.1 --fix wide-errors=0 --agents 4 --generations 1 --realisations"
                + " 0 --no-report --json");
  }

  @Test
  void aFieldThatWasCutAboutTheClustersMotionIsStillSearched() throws IOException {
    List<Star> box =
        new SimulatedField(1)
            .field(4000).cluster("c", 200, 2.5, -3, -3, 0).stars().stream()
                .filter(
                    star ->
                        Math.abs(star.astrometry().orElseThrow().pmra() + 3) < 1.5
                            && Math.abs(star.astrometry().orElseThrow().pmdec() + 3) < 1.5
                            && Math.abs(star.parallax().orElseThrow().value() - 0.4) < 0.25)
                .toList();
    double members = (double) box.stream().filter(star -> star.id().startsWith("c")).count();

    assertThat(Strays.areMany(box, Grouping.BY_VELOCITY)).isFalse();
    assertThat(fit(box, 0).json().at("/astrometry/members").asDouble())
        .isCloseTo(members, within(30.0));
  }

  @Test
  void twoListsInOneTableAreLeftAloneButNamed() throws IOException {
    Shell.Reply reply =
        fit(
            new SimulatedField(1)
                .cluster("c", 150, 2.5, -3, -3, 0)
                .cluster("o", 150, 2.5, -2, -3, 0)
                .stars(),
            0);

    assertThat(reply.warningCodes()).contains("several-clumps").doesNotContain("members-found");
  }

  @Test
  void aFieldIsLeftInWithAWarningWhereMostStarsHaveNoMotion() throws IOException {
    Shell.Reply reply =
        fit(new SimulatedField(1).field(100).cluster("c", 100, 1, 3, -6, 0).stars(), 300);

    assertThat(reply.warningCodes()).contains("field-left-in").doesNotContain("members-found");
  }
}
