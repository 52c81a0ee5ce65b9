package org.coeval.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.coeval.Clusters;
import org.coeval.CsvRows;
import org.coeval.isochrone.store.ToyTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CoevalTest {
  private static final Options CLUSTER =
      Options.defaults().set("age", 8).set("feh", -1).set("stars", 400);
  private static final Options QUICK =
      Options.defaults()
          .set("model", "paper")
          .set("agents", 12)
          .set("realisations", 4)
          .set("no-report", true);

  @TempDir Path home;

  @Test
  void theLibraryGivesThePosteriorsSamplesAndIntervals() throws Exception {
    try (Coeval coeval = Coeval.open(home)) {
      Grid grid = coeval.grid("builtin");
      Stars stars = coeval.simulate(grid, Options.defaults().set("stars", 100));
      Fit fit =
          coeval.fit(
              stars,
              grid,
              Options.defaults()
                  .set("model", "paper")
                  .set("error-bars", "posterior")
                  .set("realisations", 0)
                  .set("no-report", true));

      Range ages = fit.interval("age");
      assertThat(fit.errorBars()).isEqualTo("posterior");
      assertThat(fit.samples("age")).hasSize(1000);
      assertThat(
              Arrays.stream(fit.samples("age"))
                  .filter(age -> ages.low() < age && age < ages.high())
                  .count())
          .isCloseTo(683, within(50L));
      assertThat(fit.peak("age")).isCloseTo(10.9, within(2.0));
      assertThat(fit.warnings()).containsAll(fit.notes());
    }
  }

  @Test
  void aFitRecoversItsInputAndReportsProgressInOrder() throws Exception {
    List<Progress> heard = new ArrayList<>();
    try (Coeval coeval = Coeval.open(home)) {
      Grid grid = coeval.grid("builtin");
      Fit fit =
          coeval
              .start(coeval.simulate(grid, CLUSTER), grid, QUICK.fix("feh", -1), heard::add)
              .await();

      assertThat(fit.get("age").value()).isCloseTo(8, within(0.4));
      assertThat(fit.get("age").unit()).isEqualTo("Gyr");
      assertThat(fit.get("feh")).isEqualTo(new Estimate(-1, 0, "dex"));
      assertThat(fit.covariance("age", "age"))
          .isCloseTo(Math.pow(fit.get("age").sigma(), 2), withinPercentage(1e-6));
      assertThat(fit.warnings()).extracting(Warning::code).contains("builtin-isochrones");
      assertThat(fit.folder().resolve("result.json")).hasContent(fit.json());
      assertThat(heard).extracting(Progress::done).isSorted().startsWith(0L).endsWith(5L);
      assertThat(heard.get(heard.size() - 1).best()).containsEntry("age", fit.get("age").value());
    }
  }

  @Test
  void starsFromAFileAndTheSameOnesFromMemoryGiveOneFit() throws Exception {
    try (Coeval coeval = Coeval.open(home)) {
      Grid grid = coeval.grid("builtin");
      List<Star> stars =
          coeval.simulate(grid, CLUSTER).list().stream()
              .map(
                  star ->
                      new Star(
                          star.id(),
                          Math.rint(1e3 * star.magnitude()) / 1e3,
                          0.02,
                          Math.rint(1e3 * star.colour()) / 1e3,
                          0.03))
              .toList();
      Files.writeString(
          home.resolve("stars.csv"),
          stars.stream()
              .map(star -> star.magnitude() + ",0.02," + star.colour() + ",0.03,1\n")
              .collect(
                  Collectors.joining("", "light,e_V,V-I,e_V-I,good\n20,0.02,0.5,0.03,0\n", "")));
      Stars read =
          coeval.read(
              home.resolve("stars.csv"),
              Options.defaults().column("V", "light").set("where", List.of("good=1")));

      assertThat(read.dropped()).containsExactly(Map.entry("cut by --where", 1L));
      assertThat(coeval.fit(read, grid, QUICK).parameters())
          .isEqualTo(coeval.fit(Stars.of("V,V-I", stars), grid, QUICK).parameters());
    }
  }

  @Test
  void parallaxesAreReadFromATableAndReplacedById() throws IOException {
    Path file =
        Files.writeString(
            home.resolve("t.csv"), "id,V,I,Plx,e_Plx\na,15,14,1.5,0.1\nb,16,15,>2,0.1\n");
    try (Coeval coeval = Coeval.open(home)) {
      Stars read = coeval.read(file, Options.defaults());
      Stars given = read.withParallaxes(Map.of("b", new Parallax(-0.2, 0.3)));

      assertThat(read.parallaxes()).containsExactly(Map.entry("a", new Parallax(1.5, 0.1)));
      assertThat(read.warnings())
          .extracting(Warning::code)
          .containsExactly("unreadable-parallaxes");
      assertThat(given.parallaxes()).containsExactly(Map.entry("b", new Parallax(-0.2, 0.3)));
      assertThat(given.list()).isEqualTo(read.list());
      assertThat(given.warnings()).isEmpty();
    }
  }

  @Test
  void parallaxesOfNoStarOrInAnotherUnitAreRefused() {
    Stars stars = Stars.of("V,V-I", List.of(new Star("a", 15, 0, 1, 0)));

    assertThatThrownBy(() -> stars.withParallaxes(Map.of("z", new Parallax(1, 0.1))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("'z'");
    assertThatThrownBy(() -> stars.withParallaxes(Map.of("a", new Parallax(1e-3, 2e-5))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("must be in mas");
    assertThatThrownBy(() -> new Parallax(1, 0))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("error above 0");
  }

  @Test
  void aCancelledFitResumesToTheResultOfAnUndisturbedOne() throws Exception {
    try (Coeval coeval = Coeval.open(home)) {
      Grid grid = coeval.grid("builtin");
      Stars stars = coeval.simulate(grid, CLUSTER);
      Options longer = QUICK.set("realisations", 60);
      CountDownLatch begun = new CountDownLatch(1);
      Fitting fitting = coeval.start(stars, grid, longer, progress -> begun.countDown());
      begun.await();
      fitting.cancel();

      assertThatThrownBy(fitting::await).isInstanceOf(CancellationException.class);
      assertThat(coeval.resume(fitting.folder().orElseThrow(), progress -> {}).await().json())
          .isEqualTo(coeval.fit(stars, grid, longer).json());
    }
  }

  @Test
  void closingCancelsWhatRunsAndLeavesNoThread() throws Exception {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    Coeval coeval = Coeval.open(home);
    Grid grid = coeval.grid("builtin");
    Stars stars = coeval.simulate(grid, CLUSTER);
    CountDownLatch working = new CountDownLatch(20);
    Fitting fitting =
        coeval.start(
            stars, grid, QUICK.set("realisations", 100_000), progress -> working.countDown());
    working.await();
    assertThat(Thread.getAllStackTraces().keySet()).anyMatch(thread -> !before.contains(thread));

    coeval.close();

    assertThat(Thread.getAllStackTraces().keySet()).isSubsetOf(before);
    assertThatThrownBy(fitting::await).isInstanceOf(CancellationException.class);
    assertThatThrownBy(() -> coeval.fit(stars, grid, QUICK))
        .isInstanceOf(IllegalStateException.class);
  }

  @Test
  void aSurveyFitsWhatItCanAndCountsTheRest() throws Exception {
    StringBuilder table = new StringBuilder("cluster,V,e_V,V-I,e_V-I\nlone,20,0.01,0.7,0.01\n");
    Clusters.stars(Clusters.TYPICAL, 200, 0, 1)
        .forEach(
            star ->
                table.append("rich," + star.magnitude() + ",0.02," + star.colour() + ",0.02\n"));
    Path members = Files.writeString(home.resolve("members.csv"), table);
    try (Coeval coeval = Coeval.open(home)) {
      Survey survey =
          coeval.survey(
              List.of(members),
              coeval.grid("builtin"),
              QUICK.set("by", "cluster").set("realisations", 0).set("out", home.resolve("run")));

      assertThat(List.of(survey.fitted(), survey.failed())).containsExactly(1, 1);
      assertThat(CsvRows.of(survey.clusters()))
          .extracting(row -> row.get("cluster"), row -> row.get("age").isEmpty())
          .containsExactlyInAnyOrder(tuple("lone", true), tuple("rich", false));
    }
  }

  @Test
  void aFitOfEditionOneOnPublishedTablesResumes() throws Exception {
    Path tables = Files.writeString(home.resolve("toy"), ToyTables.withHeliumBurning(true));
    try (Coeval coeval = Coeval.open(home)) {
      Grid grid = coeval.grid(tables.toString());
      Stars stars =
          coeval.simulate(
              grid,
              Options.defaults().set("age", 10).set("logz", Math.log10(0.002)).set("stars", 100));
      Fit fit =
          coeval.fit(
              stars,
              grid,
              QUICK.set("edition", 1).set("realisations", 0).set("out", home.resolve("run")));

      assertThat(coeval.resume(home.resolve("run"), progress -> {}).await().get("offset").value())
          .isEqualTo(fit.get("offset").value());
    }
  }

  @Test
  void closingStopsASurveyAndRefusesAnother() throws Exception {
    StringBuilder table = new StringBuilder("V,e_V,V-I,e_V-I\n");
    Clusters.stars(Clusters.TYPICAL, 200, 0, 1)
        .forEach(star -> table.append(star.magnitude() + ",0.02," + star.colour() + ",0.02\n"));
    List<Path> files = List.of(Files.writeString(home.resolve("members.csv"), table));
    Coeval coeval = Coeval.open(home);
    Grid grid = coeval.grid("builtin");
    Options endless = QUICK.set("realisations", 100_000).set("out", home.resolve("run"));
    FutureTask<Survey> survey = new FutureTask<>(() -> coeval.survey(files, grid, endless));
    new Thread(survey).start();
    while (!survey.isDone() && !Files.exists(home.resolve("run/journal.jsonl"))) {
      Thread.sleep(10);
    }

    coeval.close();

    assertThatThrownBy(() -> survey.get(1, TimeUnit.MINUTES))
        .hasCauseInstanceOf(CancellationException.class);
    assertThatThrownBy(() -> coeval.survey(files, grid, QUICK))
        .isInstanceOf(IllegalStateException.class);
  }

  @Test
  void whatAListenerThrowsStopsTheFitAndIsThrownByAwait() throws Exception {
    try (Coeval coeval = Coeval.open(home)) {
      Grid grid = coeval.grid("builtin");
      Consumer<Progress> broken =
          progress -> {
            throw new UnsupportedOperationException("mine");
          };

      assertThatThrownBy(coeval.start(coeval.simulate(grid, CLUSTER), grid, QUICK, broken)::await)
          .hasMessage("mine");
    }
  }

  @Test
  void mistakesAreNamedBeforeAnythingIsWritten() throws IOException {
    try (Coeval coeval = Coeval.open(home)) {
      Grid grid = coeval.grid("builtin");
      Stars stars = coeval.simulate(grid, CLUSTER);
      Map<String, ThrowingCallable> mistakes =
          Map.of(
              "no grid", () -> coeval.grid("mist"),
              "no such file", () -> coeval.read(home.resolve("none.csv"), Options.defaults()),
              "read does not take the option model",
                  () -> coeval.read(home, Options.defaults().set("model", "rigid")),
              "fit does not take the option where",
                  () -> coeval.fit(stars, grid, QUICK.set("where", "V<20")),
              "Did you mean model?", () -> coeval.fit(stars, grid, QUICK.set("modle", "rigid")),
              "outside the isochrone grid",
                  () -> coeval.fit(stars, grid, QUICK.range("age", 30, 40)),
              "not a run folder", () -> coeval.resume(home, progress -> {}),
              "finite values", () -> new Star("a", Double.NaN, 0, 1, 0));

      mistakes.forEach(
          (cause, mistake) ->
              assertThatThrownBy(mistake)
                  .isInstanceOf(BadInputException.class)
                  .hasMessageContaining(cause));
      assertThat(home).isEmptyDirectory();
    }
  }
}
