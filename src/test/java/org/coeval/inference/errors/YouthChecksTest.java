package org.coeval.inference.errors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coeval.model.ClusterParameters.AGE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coeval.Clusters;
import org.coeval.edition.Editions;
import org.coeval.input.Warning;
import org.coeval.model.Assumptions;
import org.coeval.model.Model;
import org.coeval.model.Sequence;
import org.coeval.model.term.FieldStars;
import org.coeval.model.term.SkewedDust;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Constraints;
import org.coeval.parameter.Parameters;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.Point;
import org.coeval.photometry.Star;
import org.coeval.photometry.Window;
import org.coeval.problem.Problem;
import org.junit.jupiter.api.Test;

class YouthChecksTest {
  private static final Model MODEL = Clusters.FLEXIBLE.replacing(new SkewedDust());
  private static final double YOUNGEST = Clusters.POPULATION.isochrones().ages().low();

  private static Parameters fit(double age) {
    return Clusters.POPULATION.plain(age, 0, 12, 1).with(FieldStars.FRACTION, 0.1);
  }

  /** Dwarfs on the fit's isochrone, and some stars at this step from its turn-off. */
  private static List<Star> stars(double age, int others, Point step, double membership) {
    Sequence sequence = Clusters.sequence(Clusters.POPULATION, fit(age));
    List<Point> places = new ArrayList<>();
    for (int star = 0; star < 60; star++) {
      places.add(sequence.single(sequence.landmarks().turnOff() * (0.3 + 0.01 * star)));
    }
    for (int star = 0; star < others; star++) {
      places.add(sequence.turnOff().plus(step).plus(new Point(0.05 * star, 0)));
    }
    Covariance errors = Covariance.independent(0.01, 0.01);
    return places.stream()
        .map(place -> new Star("", place.magnitude(), place.colour(), errors, membership))
        .toList();
  }

  private static List<Warning> warnings(
      Model model, List<Star> stars, double age, Constraints known) {
    Window window = new Window(new Interval(0, 30), Interval.ALL);
    Problem problem =
        Problem.of(
            new Assumptions(Clusters.POPULATION, model, window, known, List.of(), true), stars);
    return new YouthChecks(problem, fit(age)).all().flatMap(Optional::stream).toList();
  }

  private static List<String> codes(double age, int others, Point step, double membership) {
    return warnings(MODEL, stars(age, others, step, membership), age, Constraints.none()).stream()
        .map(Warning::code)
        .toList();
  }

  @Test
  void hotStarsThatAreGivenToTheFieldAreCounted() {
    List<Star> stars = stars(0.25, 8, new Point(-1, -0.6), 1);

    assertThat(warnings(MODEL, stars, 0.25, Constraints.none()))
        .filteredOn(warning -> warning.code().equals("bright-stars-rejected"))
        .singleElement()
        .extracting(Warning::message)
        .asString()
        .contains("8 of the 8 brightest");
  }

  @Test
  void twoStraysOrRedSupergiantsRaiseNothing() {
    assertThat(codes(0.25, 2, new Point(-1, -0.6), 1)).isEmpty();
    assertThat(codes(0.25, 8, new Point(-5, 3), 1)).isEmpty();
  }

  @Test
  void blueStragglersRaiseNothingButStarsFarAboveThemDo() {
    assertThat(codes(4, 8, new Point(-1.5, -0.4), 0.9)).isEmpty();
    assertThat(codes(4, 8, new Point(-5, -0.4), 0.9)).containsExactly("bright-stars-rejected");
  }

  @Test
  void theForegroundOfAnOldClusterWithoutChosenMembersRaisesNothing() {
    assertThat(codes(4, 8, new Point(-5, -0.4), 1)).isEmpty();
  }

  @Test
  void aFitAtTheGridsYoungestAgeMayBeYoungerStill() {
    assertThat(codes(YOUNGEST, 0, new Point(0, 0), 1)).containsExactly("younger-than-grid");
    assertThat(codes(2 * YOUNGEST, 0, new Point(0, 0), 1)).isEmpty();
  }

  @Test
  void soMayOneNearItThatRejectsItsHotStars() {
    assertThat(codes(2 * YOUNGEST, 8, new Point(-1, -0.6), 1))
        .containsExactly("younger-than-grid", "bright-stars-rejected");
  }

  @Test
  void anAgeThatTheUserFixedIsNotQuestioned() {
    Constraints known = Constraints.none();
    known.ranges().put(AGE, new Interval(YOUNGEST, YOUNGEST));

    assertThat(warnings(MODEL, stars(YOUNGEST, 0, new Point(0, 0), 1), YOUNGEST, known)).isEmpty();
  }

  @Test
  void theSecondEditionGainsNeitherWarning() {
    Model second = Editions.ALL.named("2").model("flexible");
    List<Star> stars = stars(YOUNGEST, 8, new Point(-1, -0.6), 1);

    assertThat(warnings(MODEL, stars, YOUNGEST, Constraints.none())).hasSize(2);
    assertThat(warnings(second, stars, YOUNGEST, Constraints.none())).isEmpty();
  }
}
