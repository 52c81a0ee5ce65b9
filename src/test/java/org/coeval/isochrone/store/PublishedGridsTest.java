package org.coeval.isochrone.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Line2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coeval.ReadsPublishedData;
import org.coeval.ReferenceData;
import org.coeval.edition.first.FirstEdition;
import org.coeval.input.InputException;
import org.coeval.isochrone.AgeSequence;
import org.coeval.isochrone.AlignedIsochrone;
import org.coeval.isochrone.GridTable;
import org.coeval.isochrone.Isochrone;
import org.coeval.isochrone.IsochroneSet;
import org.coeval.isochrone.Landmarks;
import org.coeval.photometry.Band;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The published tables. The accuracy tests print the figures that docs/isochrones.md quotes. */
@ReadsPublishedData
class PublishedGridsTest {
  private static final List<Band> V_I = List.of(Band.V, Band.I);
  private static final String GAIA = "parsec/cmd36-gaia-edr3";
  private static final Map<String, StoredGrid> GRIDS = new HashMap<>();

  private static StoredGrid grid(String name) {
    Path path = ReferenceData.path("isochrones/" + name);
    return GRIDS.computeIfAbsent(
        name, key -> GridImporter.read(path, ImportOptions.DEFAULT, ImportRules.WHOLE));
  }

  /** Here, since a skip raised inside an assertion on exceptions would count as a failure. */
  @BeforeEach
  void skipWithoutTheData() {
    ReferenceData.path("isochrones");
  }

  @ParameterizedTest
  @CsvSource({
    "yale-yonsei/green,I,-3.29,0.78,20,0",
    "yale-yonsei/lejeune,K,-3.29,0.78,20,0",
    "dartmouth/ubvri,Ks,-2.5,0.56,15,0",
    "dartmouth/acs-samples,F814W,-2,-1.5,13.32,0",
    "padova/girardi2002-ubvri,V,-2.28,0.2,17.8,1",
    "padova/girardi2002-acs,F606W,-2.28,0.2,17.8,1",
    "padova/marigo2008-ubvri,K,-2.28,-0.02,16.6,0",
    "parsec/cmd27-ubvri,V,-1.49,0.34,12.6,0",
    "parsec/cmd30-gaia-prelaunch,BP,-2.19,0.34,12.6,0",
    "parsec/cmd36-gaia-edr3,RP,-1.49,0.34,12.6,0",
    "parsec/samples/0_000500.dat.gz,V,-1.49,-1.49,10,0",
    "mist/acs,F606W,-2,-1.5,13.32,0",
    "mist/ubvriplus,G,0,0.25,0.63,0",
    "basti/iac-gaia-dr3,BP,-0.08,-0.08,3.2,0",
    "basti/2006-acs,F814W,-1.79,-1.79,13.32,0"
  })
  void eachFolderCoversItsPublishedRange(
      String name, String band, double poorest, double richest, double oldest, int filesLeftOut) {
    IsochroneSet set = grid(name).select(OptionalDouble.empty(), List.of(new Band(band)));
    assertThat(set.metallicities().low()).isCloseTo(poorest, within(0.011));
    assertThat(set.metallicities().high()).isCloseTo(richest, within(0.011));
    assertThat(set.ages().high()).isCloseTo(oldest, within(0.03));
    assertThat(grid(name).warnings())
        .filteredOn(warning -> warning.code().equals("isochrone-file-left-out"))
        .hasSize(filesLeftOut);
    Random random = new Random(1);
    for (int i = 0; i < 50; i++) {
      double age = set.ages().at(random.nextDouble());
      double feh = set.metallicities().at(random.nextDouble());
      assertThat(set.at(age, feh).masses()).isSorted();
      assertThat(toTip(set, age, feh).masses()).doesNotHaveDuplicates();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "dartmouth/damaged,corrupt magnitudes",
    "dartmouth/variants,cannot mix",
    "parsec/samples,cannot mix",
    "parsec/samples/padova.dat.gz,already reddened"
  })
  void unfitTablesAreRefused(String name, String reason) {
    assertThatThrownBy(() -> grid(name))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }

  static List<String> denseGrids() {
    return List.of(
        "yale-yonsei/green", "dartmouth/ubvri", "padova/girardi2002-ubvri", "parsec/cmd27-ubvri");
  }

  @ParameterizedTest
  @MethodSource("denseGrids")
  void anAgeLeftOutIsRebuiltToFiveMillimagnitudes(String name) {
    GridTable table = grid(name).table();
    List<Double> misses = new ArrayList<>();
    for (AgeSequence sequence : table.sequences()) {
      List<AlignedIsochrone> nodes = sequence.isochrones();
      for (AlignedIsochrone node : nodes.subList(1, nodes.size() - 1)) {
        if (isOld(node)) {
          AgeSequence rest =
              new AgeSequence(
                  sequence.composition(),
                  nodes.stream().filter(other -> other.age() != node.age()).toList());
          misses.add(
              miss(
                  set(table, List.of(sequence)),
                  set(table, List.of(rest)),
                  node.age(),
                  sequence.composition().feh()));
        }
      }
    }
    assertThat(report(name + ", age left out", misses)).isLessThan(0.005);
  }

  @ParameterizedTest
  @MethodSource("denseGrids")
  void aMetallicityLeftOutIsRebuiltFarBetterThanByItsNeighbour(String name) {
    GridTable table = grid(name).table();
    List<AgeSequence> all =
        table.sequences().stream().filter(sequence -> sequence.composition().alpha() == 0).toList();
    IsochroneSet whole = set(table, all);
    List<Double> misses = new ArrayList<>();
    List<Double> steps = new ArrayList<>();
    for (int i = 1; i + 1 < all.size(); i++) {
      List<AgeSequence> rest = new ArrayList<>(all);
      AgeSequence left = rest.remove(i);
      IsochroneSet without = set(table, rest);
      double feh = left.composition().feh();
      for (AlignedIsochrone node :
          left.isochrones().stream().filter(PublishedGridsTest::isOld).toList()) {
        misses.add(miss(whole, without, node.age(), feh));
        steps.add(
            distance(
                toTip(whole, node.age(), feh),
                toTip(whole, node.age(), rest.get(i).composition().feh())));
      }
    }
    assertThat(report(name + ", metallicity left out", misses)).isLessThan(rms(steps) / 2);
  }

  @Test
  void interpolationInMetallicityAgreesWithDartmouthsOwn() {
    IsochroneSet ours = grid("dartmouth/ubvri").select(OptionalDouble.empty(), V_I);
    IsochroneSet theirs = grid("dartmouth/interpolated").select(OptionalDouble.empty(), V_I);
    for (double feh : new double[] {-0.7, -0.3}) {
      List<Double> misses =
          IntStream.rangeClosed(5, 15).mapToObj(age -> miss(theirs, ours, age, feh)).toList();
      assertThat(report("Dartmouth's own at " + feh, misses)).isLessThan(0.02);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "yale-yonsei/green",
        "dartmouth/ubvri",
        "padova/marigo2008-ubvri",
        "parsec/cmd27-ubvri"
      })
  void giantBranchesRunPastTheBumpAndStopAtTheHeliumFlash(String name) {
    IsochroneSet set = grid(name).select(OptionalDouble.empty(), List.of(Band.I));
    for (double age = 2; age < 12.5; age += 0.25) {
      for (double feh : new double[] {-1.4, -1, -0.5}) {
        double[] i = set.at(age, feh).magnitudes(0);
        // The tip is a standard candle, at about −4 in I.
        assertThat(i[set.landmarks().tip()])
            .as("%s Gyr, [Fe/H] %s", age, feh)
            .isBetween(-4.4, -3.2);
      }
    }
  }

  /** The checksums are those that release 1.0.0 gave these folders. */
  @ParameterizedTest
  @CsvSource({
    "parsec/cmd36-gaia-edr3,82881d80a3a4b8742343980548c1b913773162f608b4c22d9c1b76ee90164362",
    "padova/girardi2002-ubvri,119c47eea6e95d28ee226c4e62392f27125d34e9b4e2a3e79fb2f319a297fd13",
    "mist/acs,14efcdee8cc389b275ce792aec17465182d13bda3d6bb4c155c4e699a5abe378",
    "basti/iac-gaia-dr3,0f368f3d405ef11cfe81c03533948f259d84bb83a8753cbcc29f2459d4988328",
    "dartmouth/acs-samples,cd19e1513a1cd18ee36a947debde668c33d89c63429c392e2a5e77431c032d1b"
  })
  void tablesReadInTheFirstFormatKeepTheirChecksum(String name, String checksum) {
    Path path = ReferenceData.path("isochrones/" + name);
    assertThat(new GridLibrary(path).open(path.toString(), FirstEdition.GRIDS).checksum())
        .isEqualTo(checksum);
  }

  @ParameterizedTest
  @CsvSource({
    "parsec/cmd36-gaia-edr3,0.01,252",
    "parsec/cmd27-ubvri,0.001,581",
    "parsec/cmd30-gaia-prelaunch,0.004,710",
    "padova/marigo2008-ubvri,0.004,1456",
    "padova/girardi2002-acs,0.063,350",
    "basti/iac-gaia-dr3,0.03,8",
    "mist/acs,13.32,3"
  })
  void everyIsochroneIsKeptAndBurnsHeliumFromTwentyMegayears(
      String name, double youngest, int count) {
    GridTable table = grid(name).table();
    List<AlignedIsochrone> nodes =
        table.sequences().stream().flatMap(sequence -> sequence.isochrones().stream()).toList();
    assertThat(nodes).hasSize(count);
    assertThat(nodes.get(0).age()).isCloseTo(youngest, within(0.01 * youngest));
    assertThat(
            nodes.stream()
                .filter(node -> !node.burnsHelium(table.landmarks()))
                .map(AlignedIsochrone::age))
        .allMatch(age -> age < 0.02);
  }

  @ParameterizedTest
  @ValueSource(strings = {"dartmouth/ubvri", "yale-yonsei/green"})
  void aFamilyWithNoHorizontalBranchEndsAtTheTip(String name) {
    assertThat(grid(name).table().landmarks().hasHeliumBurning()).isFalse();
  }

  /** The red clump near the Sun is at an absolute G of 0.44 to 0.50. */
  @Test
  void theMedianHeliumBurningStarIsInTheRedClump() {
    IsochroneSet set = grid(GAIA).select(OptionalDouble.empty(), List.of(Band.G));
    int tip = set.landmarks().tip();
    for (double age = 2.1; age < 6; age += 0.4) {
      Isochrone isochrone = set.at(age, 0);
      double[] masses = isochrone.masses();
      assertThat(masses[tip + 1]).isEqualTo(masses[tip]);
      int median = -Arrays.binarySearch(masses, (masses[tip] + masses[masses.length - 1]) / 2) - 1;
      assertThat(isochrone.magnitudes(0)[median]).isCloseTo(0.47, within(0.2));
    }
  }

  /** Between nodes a cross-fade would leave two weak dips, or none. */
  @Test
  void theTurnOnAndTheBumpEachStayOneDipBetweenNodes() {
    IsochroneSet set = grid(GAIA).select(OptionalDouble.empty(), List.of(Band.G));
    Landmarks marks = set.landmarks();
    for (double age = 0.0105; age < 0.02; age += 0.001) {
      assertThat(dips(set.at(age, 0), 0, marks.mainSequence() + 4)).as("%s Gyr", age).isOne();
    }
    for (double age = 2.1; age < 12; age += 1) {
      for (double feh : new double[] {-0.8, -0.4, 0}) {
        assertThat(dips(set.at(age, feh), marks.giantBase() + 12, marks.tip() - 24))
            .as("%s Gyr, [Fe/H] %s", age, feh)
            .isOne();
      }
    }
  }

  /** How many times the stars turn fainter with rising mass. */
  private static long dips(Isochrone isochrone, int from, int to) {
    double[] magnitudes = isochrone.magnitudes(0);
    return IntStream.range(from + 1, to)
        .filter(i -> magnitudes[i] < magnitudes[i - 1] && magnitudes[i] <= magnitudes[i + 1])
        .count();
  }

  /** The limits are a Gaia cluster's scatter in colour, and for helium burning a clump's width. */
  @ParameterizedTest
  @CsvSource({"0.01,0.03,0.1", "0.03,0.3,0.1", "0.3,13,0.02"})
  void anAgeLeftOutOfTheGaiaGridIsRebuiltAtEveryStage(double from, double to, double evolved) {
    GridTable table = grid(GAIA).table();
    Landmarks marks = table.landmarks();
    int[] firsts = {0, marks.mainSequence(), marks.turnOff(), marks.tip() + 1};
    int[] lasts = {marks.mainSequence(), marks.turnOff(), marks.tip(), marks.last()};
    double[] limits = {0.018, 0.018, evolved, 2 * evolved};
    List<List<Double>> misses = Stream.<List<Double>>generate(ArrayList::new).limit(4).toList();
    for (AgeSequence sequence : table.sequences()) {
      List<AlignedIsochrone> nodes = sequence.isochrones();
      for (int i = 1; i + 1 < nodes.size(); i++) {
        List<AlignedIsochrone> rest = new ArrayList<>(nodes);
        double age = rest.remove(i).age();
        if (age < from || age >= to) {
          continue;
        }
        Isochrone truth = gaia(table, sequence, age);
        Isochrone rebuilt = gaia(table, new AgeSequence(sequence.composition(), rest), age);
        for (int stage = 0; stage < firsts.length; stage++) {
          misses.get(stage).add(distance(truth, rebuilt, firsts[stage], lasts[stage]));
        }
      }
    }
    for (int stage = 0; stage < firsts.length; stage++) {
      String what = GAIA + ", " + from + " to " + to + " Gyr, " + marks.stage(lasts[stage] - 1);
      assertThat(report(what, misses.get(stage))).isLessThan(limits[stage]);
    }
  }

  /** In G and G−RP. */
  private static Isochrone gaia(GridTable table, AgeSequence sequence, double age) {
    return table
        .with(table.landmarks(), List.of(sequence))
        .select(0, List.of(Band.G, Band.RP))
        .at(age, sequence.composition().feh());
  }

  private static boolean isOld(AlignedIsochrone node) {
    return node.age() >= 5 && node.age() <= 15;
  }

  private static IsochroneSet set(GridTable table, List<AgeSequence> sequences) {
    return table
        .with(table.landmarks(), sequences)
        .select(sequences.get(0).composition().alpha(), V_I);
  }

  private static double miss(IsochroneSet truth, IsochroneSet rebuilt, double age, double feh) {
    return distance(toTip(truth, age, feh), toTip(rebuilt, age, feh));
  }

  private static Isochrone toTip(IsochroneSet set, double age, double feh) {
    Isochrone whole = set.at(age, feh);
    int points = set.landmarks().tip() + 1;
    double[][] kept = new double[set.bands().size()][];
    Arrays.setAll(kept, band -> Arrays.copyOf(whole.magnitudes(band), points));
    return new Isochrone(Arrays.copyOf(whole.masses(), points), kept);
  }

  /**
   * The rms, over all the points of one, of the distance to the other's curve in V and V−I. Tables
   * start at different masses, so the first segment is carried on: an overhang lies along the
   * curve, not across it.
   */
  private static double distance(Isochrone from, Isochrone to) {
    return distance(from, to, 0, from.masses().length - 1);
  }

  private static double distance(Isochrone from, Isochrone to, int first, int last) {
    int points = to.masses().length;
    List<Double> distances = new ArrayList<>();
    for (int point = first; point <= last; point++) {
      double nearest =
          from.magnitudes(0)[point] > to.magnitudes(0)[0]
              ? Line2D.ptLineDistSq(
                  colour(to, 0),
                  to.magnitudes(0)[0],
                  colour(to, 1),
                  to.magnitudes(0)[1],
                  colour(from, point),
                  from.magnitudes(0)[point])
              : Double.POSITIVE_INFINITY;
      for (int end = 1; end < points; end++) {
        nearest =
            Math.min(
                nearest,
                Line2D.ptSegDistSq(
                    colour(to, end - 1),
                    to.magnitudes(0)[end - 1],
                    colour(to, end),
                    to.magnitudes(0)[end],
                    colour(from, point),
                    from.magnitudes(0)[point]));
      }
      distances.add(Math.sqrt(nearest));
    }
    return rms(distances);
  }

  private static double colour(Isochrone isochrone, int point) {
    return isochrone.magnitudes(0)[point] - isochrone.magnitudes(1)[point];
  }

  private static double rms(List<Double> values) {
    return Math.sqrt(values.stream().mapToDouble(value -> value * value).average().orElseThrow());
  }

  private static double report(String what, List<Double> misses) {
    List<Double> sorted = misses.stream().sorted().toList();
    System.out.printf(
        Locale.ROOT,
        "%s: %d isochrones, rms %.4f, median %.4f, worst %.4f mag%n",
        what,
        sorted.size(),
        rms(sorted),
        sorted.get(sorted.size() / 2),
        sorted.get(sorted.size() - 1));
    return rms(sorted);
  }
}
