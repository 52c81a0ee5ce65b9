package org.coeval.output.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.coeval.astrometry.Members;
import org.coeval.numeric.Interval;
import org.coeval.output.draw.Cloud;
import org.coeval.output.draw.ColourBar;
import org.coeval.output.draw.Drawing;
import org.coeval.output.draw.Palette;
import org.coeval.output.draw.Panel;
import org.coeval.output.draw.Scale;
import org.coeval.output.draw.Xy;
import org.coeval.photometry.Astrometry;
import org.coeval.photometry.Star;

/** The evidence for membership: proper motions, parallaxes and the sky. */
final class AstrometryFigures {
  private static final String MOTIONS = "proper-motions";
  private static final double HEIGHT = 195;
  private static final double MARGIN = 3;

  /**
   * The proper motions' axes reach at least this many mas/yr from the cluster, and hold half of the
   * field.
   */
  private static final double LEAST_REACH = 2;

  /** A star less likely than this is drawn as the field. */
  private static final double SHADED = 0.1;

  private final FitView view;
  private final Members members;

  private AstrometryFigures(FitView view, Members members) {
    this.view = view;
    this.members = members;
  }

  static List<Figure> of(FitView view, Members members) {
    AstrometryFigures all = new AstrometryFigures(view, members);
    List<Figure> figures = new ArrayList<>(List.of(all.motions()));
    if (!Double.isNaN(members.chosen().parallax())) {
      figures.add(all.parallaxes());
    }
    if (DoubleStream.of(members.east()).anyMatch(east -> Math.abs(east) > 0)) {
      figures.add(all.sky());
    }
    return figures;
  }

  /** For a field with no clump, so that the user can look for one. */
  static Figure ofField(FitView view) {
    List<Xy> places =
        view.problem.stars().stream()
            .flatMap(star -> star.astrometry().stream())
            .map(AstrometryFigures::motion)
            .toList();
    Xy middle =
        new Xy(
            StatUtils.percentile(places.stream().mapToDouble(Xy::x).toArray(), 50),
            StatUtils.percentile(places.stream().mapToDouble(Xy::y).toArray(), 50));
    double reach = LEAST_REACH + 3 * medianDistance(places, middle);
    Drawing drawing = new Drawing(view.typeface);
    Panel panel =
        Panel.wide(
            drawing,
            MARGIN,
            HEIGHT,
            motionAxis("RA", middle.x(), reach),
            motionAxis("Dec", middle.y(), reach));
    Cloud stars = new Cloud(panel, places).markingEdges();
    stars.draw(Palette.GREY, Palette.LIGHT_GREY, Palette.GREY);
    return new Figure(
        MOTIONS,
        "Proper motions",
        "No clump was found among these stars. If you see one, give its place with --clump."
            + FitView.edgeRemark(stars),
        drawing);
  }

  private Figure motions() {
    Xy own = new Xy(members.chosen().motion().pmra(), members.chosen().motion().pmdec());
    IntFunction<Xy> place = star -> motion(members.stars().get(star).astrometry().orElseThrow());
    double reach =
        Math.max(
            LEAST_REACH + 8 * members.chosen().dispersion(),
            1.2
                * medianDistance(
                    stars(star -> star.membership() < SHADED).mapToObj(place).toList(), own));
    return draw(
        MOTIONS,
        "Proper motions",
        "Members are shaded by their probability from astrometry alone, and the field is grey.",
        motionAxis("RA", own.x(), reach),
        motionAxis("Dec", own.y(), reach),
        any -> true,
        place);
  }

  private static Xy motion(Astrometry star) {
    return new Xy(star.pmra(), star.pmdec());
  }

  private static Scale motionAxis(String coordinate, double middle, double reach) {
    return Scale.rising(
        "Proper motion in " + coordinate + " (mas/yr)",
        new Interval(middle - reach, middle + reach));
  }

  private static double medianDistance(List<Xy> places, Xy from) {
    return places.isEmpty()
        ? 0
        : StatUtils.percentile(
            places.stream()
                .mapToDouble(one -> FastMath.hypot(one.x() - from.x(), one.y() - from.y()))
                .toArray(),
            50);
  }

  private Figure parallaxes() {
    double own = members.chosen().parallax();
    double reach = 0.8 + Math.abs(own) / 2;
    return draw(
        "parallaxes",
        "Parallaxes",
        "As the table has them. Members should lie about one level, and spread as their errors"
            + " grow.",
        Scale.rising(
            Titles.magnitudeAxis(view.diagram),
            Scale.around(members.stars().stream().mapToDouble(Star::magnitude))),
        Scale.rising("Parallax (mas)", new Interval(own - reach, own + reach)),
        star -> members.stars().get(star).parallax().isPresent(),
        star ->
            new Xy(
                members.stars().get(star).magnitude(),
                members.stars().get(star).parallax().orElseThrow().value()));
  }

  private Figure sky() {
    double reach =
        1.05
            * DoubleStream.concat(DoubleStream.of(members.east()), DoubleStream.of(members.north()))
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElseThrow();
    return draw(
        "sky",
        "The sky",
        "Members that reach the edge mean that the table misses a part of the cluster, and of its"
            + " mass.",
        Scale.falling("East of the middle (degrees)", new Interval(-reach, reach)),
        Scale.rising("North of the middle (degrees)", new Interval(-reach, reach)),
        star -> !Double.isNaN(members.east()[star]),
        star -> new Xy(members.east()[star], members.north()[star]));
  }

  private Figure draw(
      String name,
      String title,
      String caption,
      Scale across,
      Scale up,
      IntPredicate shown,
      IntFunction<Xy> place) {
    Drawing drawing = new Drawing(view.typeface);
    Panel panel =
        Panel.wide(
            drawing, ColourBar.draw(drawing, "Probability from astrometry"), HEIGHT, across, up);
    Cloud field =
        new Cloud(
            panel,
            stars(star -> star.membership() < SHADED).filter(shown).mapToObj(place).toList());
    int[] likely = stars(star -> star.membership() >= SHADED).filter(shown).toArray();
    field.draw(Palette.LIGHT_GREY, Palette.LIGHT_GREY, Palette.GREY);
    Cloud shaded = new Cloud(panel, IntStream.of(likely).mapToObj(place).toList()).markingEdges();
    shaded.drawShaded(index -> members.stars().get(likely[index]).membership());
    return new Figure(name, title, caption + FitView.edgeRemark(shaded), drawing);
  }

  private IntStream stars(Predicate<Star> chosen) {
    return IntStream.range(0, members.stars().size())
        .filter(star -> chosen.test(members.stars().get(star)));
  }
}
