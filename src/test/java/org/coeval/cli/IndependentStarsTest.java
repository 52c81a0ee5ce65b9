package org.coeval.cli;

import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each term of the model is fitted to stars that {@link IndependentStars} drew with it. Coeval's
 * own simulator shares the terms with the likelihood, so there a wrong one cancels.
 *
 * <p>Keep the errors of flexible fits near 0.01 mag. That model takes every second point of the
 * isochrone, and finer photometry would resolve the millimagnitude that this saving may cost.
 */
class IndependentStarsTest {
  private static final double TOLERATED_SIGMAS = 3;

  /** Of the true value. A term that is off by a factor of two then misses by 5σ or more. */
  private static final double WIDEST_ERROR_BAR = 0.1;

  /** Its turn-off is at V = 17.2, and its giant branch begins at 16.2. */
  private static final Isochrone OLD = new Isochrone("builtin", 12, -1);

  private static final Isochrone YOUNG = new Isochrone("builtin", 1, 0);

  private static final Isochrone WITH_HORIZONTAL_BRANCH =
      new Isochrone("src/test/resources/format-2/isochrones/whole.grid", 10, -0.887644246009753);

  private record Isochrone(String grid, double age, double feh) {}

  /** So many stars down to V = {@code faint}, with this quoted error in each band. */
  private record Photometry(int stars, double faint, double error) {}

  @TempDir Path home;

  @Test
  void ageDistanceAndDustAreRecovered() throws IOException {
    Map<String, Double> truth =
        Map.of(
            "age",
            OLD.age(),
            "modulus",
            IndependentStars.MODULUS,
            "excess",
            IndependentStars.EXCESS);
    draw(OLD, new Photometry(600, 20, 0.01), truth);

    assertRecovered(truth, fit("rigid", OLD, 20, truth));
  }

  @Test
  void binariesFieldAndTheMassFunctionAreRecovered() throws IOException {
    assertRecovers(
        "rigid",
        OLD,
        new Photometry(2000, 22, 0.005),
        Map.of("binaries", 0.35, "field", 0.2, "imf-slope", -1.5));
  }

  @Test
  void anErrorFloorAndTheShareOfWideErrorsAreRecovered() throws IOException {
    assertRecovers(
        "rigid",
        OLD,
        new Photometry(3000, 20, 0.01),
        Map.of("scatter", 0.015, "wide-errors", 0.25));
  }

  /** Dust moves dwarfs nearly along their sequence, so their width also tests its direction. */
  @Test
  void differentialReddeningIsRecovered() throws IOException {
    assertRecovers(
        "rigid", OLD, new Photometry(1500, 22, 0.005), Map.of("differential-reddening", 0.04));
  }

  @Test
  void theLossOfFaintStarsIsRecovered() throws IOException {
    assertRecovers(
        "rigid",
        OLD,
        new Photometry(8000, 20, 0.02),
        Map.of("completeness", 0.15, "completeness-width", 0.3));
  }

  @Test
  void errorsThatAreNotQuotedAreRecovered() throws IOException {
    assertRecovers(
        "rigid", OLD, new Photometry(800, 21, 0), Map.of("faint-error", 0.04, "error-growth", 1.5));
  }

  @Test
  void thePowerThatCalibratesMembershipIsRecovered() throws IOException {
    assertRecovers(
        "flexible", OLD, new Photometry(1500, 20, 0.01), Map.of("membership-power", 2.0));
  }

  @Test
  void theNumberOfHeliumBurningStarsIsRecovered() throws IOException {
    assertRecovers(
        "flexible",
        WITH_HORIZONTAL_BRANCH,
        new Photometry(1500, 14.5, 0.01),
        Map.of("helium-weight", 2.5));
  }

  @Test
  void theScatterAboutAYoungIsochroneIsRecovered() throws IOException {
    assertRecovers(
        "flexible", YOUNG, new Photometry(600, 19, 0.01), Map.of("isochrone-scatter", 1.6));
  }

  @Test
  void anErrorOfTheZeroPointIsRecovered() throws IOException {
    assertRecovers("flexible", OLD, new Photometry(600, 20, 0.01), Map.of("zero-point", 0.06));
  }

  @Test
  void shiftsInTheColourOfDwarfsAreRecovered() throws IOException {
    assertRecovers(
        "flexible",
        OLD,
        new Photometry(1500, 21.5, 0.01),
        Map.of(
            "correction-faint-dwarfs", 0.1,
            "correction-lower-sequence", -0.05,
            "correction-upper-sequence", 0.03,
            "correction-bend", -0.03));
  }

  @Test
  void theDimmingOfGiantsIsRecovered() throws IOException {
    assertRecovers("flexible", OLD, new Photometry(600, 15.5, 0.005), Map.of("giant-dimming", 0.1));
  }

  @Test
  void aShiftInTheColourOfGiantsIsRecovered() throws IOException {
    assertRecovers(
        "flexible",
        OLD,
        new Photometry(1500, 15.5, 0.01),
        Map.of("correction-giant-base", 0.05, "correction-giants", 0.05, "correction-tip", 0.05));
  }

  /** Stars show only their isochrone's age: the cluster's, which is fixed, times the scale. */
  @ParameterizedTest
  @CsvSource({"12, 1, 20", "0.3, 4, 15"})
  void theAgeScaleIsRecoveredAndActsFourfoldOnAYoungCluster(double age, int power, double faint)
      throws IOException {
    double scale = 0.08;
    Map<String, Double> truth = Map.of("age-scale", scale);
    draw(new Isochrone("builtin", age, -0.5), new Photometry(1000, faint, 0.015), truth);
    Isochrone cluster = new Isochrone("builtin", age / Math.pow(1 + scale, power), -0.5);

    assertRecovered(truth, fit("flexible", cluster, faint, truth));
  }

  private void assertRecovers(
      String model, Isochrone isochrone, Photometry photometry, Map<String, Double> truth)
      throws IOException {
    draw(isochrone, photometry, truth);
    assertRecovered(truth, fit(model, isochrone, photometry.faint(), truth));
  }

  private static void assertRecovered(Map<String, Double> truth, JsonNode result) {
    assertSoftly(
        softly ->
            truth.forEach(
                (name, value) -> {
                  double sigma = Shell.sigma(result, name);
                  softly
                      .assertThat(Shell.value(result, name))
                      .as(name)
                      .isCloseTo(value, within(TOLERATED_SIGMAS * sigma));
                  softly
                      .assertThat(sigma)
                      .as("the error bar of %s", name)
                      .isLessThan(WIDEST_ERROR_BAR * Math.abs(value));
                }));
  }

  private void draw(Isochrone isochrone, Photometry photometry, Map<String, Double> truth)
      throws IOException {
    String table =
        new Shell(home)
            .ok(
                "isochrones show --isochrones %s --age %s --feh %s"
                    .formatted(isochrone.grid(), isochrone.age(), isochrone.feh()))
            .out();
    Files.writeString(
        home.resolve("stars.csv"),
        new IndependentStars(table, truth)
            .csv(photometry.stars(), photometry.faint(), photometry.error()));
  }

  /** Fits the parameters of {@code truth}, and fixes the others where the stars were drawn. */
  private JsonNode fit(String model, Isochrone isochrone, double faint, Map<String, Double> truth)
      throws IOException {
    StringBuilder command =
        new StringBuilder(
            "fit ~/stars.csv --realisations 0 --error-bars curvature --agents 8 --imf salpeter"
                + " --json");
    command.append(
        " --model %s --isochrones %s --magnitudes 5:%s --colours %s:%s"
            .formatted(
                model, isochrone.grid(), faint, IndependentStars.BLUEST, IndependentStars.REDDEST));
    Map<String, Double> fixed = undisturbed(model, isochrone);
    fixed.keySet().removeAll(truth.keySet());
    fixed.forEach((name, value) -> command.append(" --fix " + name + "=" + value));
    if (model.equals("flexible")) {
      // Its own priors would pull the values away from what the stars say.
      truth.keySet().forEach(name -> command.append(" --prior " + name + "=0+-100"));
    }
    return new Shell(home).ok(command.toString()).json();
  }

  private static Map<String, Double> undisturbed(String model, Isochrone isochrone) {
    Map<String, Double> values =
        new TreeMap<>(
            Map.of(
                "age",
                isochrone.age(),
                "feh",
                isochrone.feh(),
                "modulus",
                IndependentStars.MODULUS,
                "excess",
                IndependentStars.EXCESS,
                "imf-slope",
                IndependentStars.SALPETER_SLOPE,
                "completeness",
                1.0,
                "completeness-width",
                0.4));
    Stream.of("binaries", "field", "scatter", "wide-errors", "differential-reddening")
        .forEach(name -> values.put(name, 0.0));
    if (model.equals("flexible")) {
      Stream.of("age-scale", "feh-scale", "zero-point", "giant-dimming", "isochrone-scatter")
          .forEach(name -> values.put(name, 0.0));
      Stream.of(
              "faint-dwarfs",
              "lower-sequence",
              "upper-sequence",
              "bend",
              "turn-off",
              "subgiants",
              "giant-base",
              "giants",
              "tip")
          .forEach(knot -> values.put("correction-" + knot, 0.0));
    }
    return values;
  }
}
