package org.coeval.output.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.coeval.astrometry.Members;
import org.coeval.astrometry.ProperMotion;
import org.coeval.numeric.Interval;
import org.coeval.output.draw.Cloud;
import org.coeval.output.draw.ColourBar;
import org.coeval.output.draw.Drawing;
import org.coeval.output.draw.Palette;
import org.coeval.output.draw.Panel;
import org.coeval.output.draw.Scale;
import org.coeval.output.draw.Xy;
import org.coeval.photometry.Star;

/** The evidence for membership: proper motions, parallaxes and the sky. */
final class AstrometryFigures {
  private static final double HEIGHT = 195;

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
    if (DoubleStream.of(members.east()).anyMatch(east -> east != 0)) {
      figures.add(all.sky());
    }
    return figures;
  }

  private Figure motions() {
    ProperMotion own = members.chosen().motion();
    IntFunction<Xy> place =
        star ->
            members
                .stars()
                .get(star)
                .astrometry()
                .map(one -> new Xy(one.pmra(), one.pmdec()))
                .orElseThrow();
    double[] distances =
        stars(star -> star.membership() < SHADED)
            .mapToObj(place)
            .mapToDouble(one -> FastMath.hypot(one.x() - own.pmra(), one.y() - own.pmdec()))
            .toArray();
    double reach =
        Math.max(
            LEAST_REACH + 8 * members.chosen().dispersion(),
            distances.length == 0 ? 0 : 1.2 * StatUtils.percentile(distances, 50));
    return new Figure(
        "proper-motions",
        "Proper motions",
        "Members are shaded by their probability from astrometry alone, and the field is grey.",
        draw(
            Scale.rising(
                "Proper motion in RA (mas/yr)",
                new Interval(own.pmra() - reach, own.pmra() + reach)),
            Scale.rising(
                "Proper motion in Dec (mas/yr)",
                new Interval(own.pmdec() - reach, own.pmdec() + reach)),
            any -> true,
            place));
  }

  private Figure parallaxes() {
    double own = members.chosen().parallax();
    double reach = 0.8 + Math.abs(own) / 2;
    return new Figure(
        "parallaxes",
        "Parallaxes",
        "As the table has them. Members should lie about one level, and spread as their errors"
            + " grow.",
        draw(
            Scale.rising(
                Titles.magnitudeAxis(view.diagram),
                Scale.around(members.stars().stream().mapToDouble(Star::magnitude))),
            Scale.rising("Parallax (mas)", new Interval(own - reach, own + reach)),
            star -> star.parallax().isPresent(),
            star ->
                new Xy(
                    members.stars().get(star).magnitude(),
                    members.stars().get(star).parallax().orElseThrow().value())));
  }

  private Figure sky() {
    double reach =
        1.05
            * DoubleStream.concat(DoubleStream.of(members.east()), DoubleStream.of(members.north()))
                .map(Math::abs)
                .max()
                .orElseThrow();
    return new Figure(
        "sky",
        "The sky",
        "Members that reach the edge mean that the table misses a part of the cluster, and of its"
            + " mass.",
        draw(
            Scale.falling("East of the middle (degrees)", new Interval(-reach, reach)),
            Scale.rising("North of the middle (degrees)", new Interval(-reach, reach)),
            any -> true,
            star -> new Xy(members.east()[star], members.north()[star])));
  }

  private Drawing draw(Scale across, Scale up, Predicate<Star> shown, IntFunction<Xy> place) {
    Drawing drawing = new Drawing(view.typeface);
    Panel panel =
        Panel.wide(
            drawing, ColourBar.draw(drawing, "Probability from astrometry"), HEIGHT, across, up);
    Cloud field =
        new Cloud(
            panel, stars(shown.and(star -> star.membership() < SHADED)).mapToObj(place).toList());
    int[] likely = stars(shown.and(star -> star.membership() >= SHADED)).toArray();
    field.draw(Palette.LIGHT_GREY, Palette.LIGHT_GREY, Palette.GREY);
    new Cloud(panel, IntStream.of(likely).mapToObj(place).toList())
        .drawShaded(index -> members.stars().get(likely[index]).membership());
    return drawing;
  }

  private IntStream stars(Predicate<Star> chosen) {
    return IntStream.range(0, members.stars().size())
        .filter(star -> chosen.test(members.stars().get(star)));
  }
}
