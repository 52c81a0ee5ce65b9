package org.coeval.output.figure;

import static org.coeval.model.ClusterParameters.AGE;
import static org.coeval.model.ClusterParameters.CLUSTER_MASS;
import static org.coeval.model.ClusterParameters.EBV;
import static org.coeval.model.ClusterParameters.MODULUS;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.math3.util.FastMath;
import org.coeval.numeric.Interval;
import org.coeval.output.draw.Cloud;
import org.coeval.output.draw.Drawing;
import org.coeval.output.draw.Legend;
import org.coeval.output.draw.Palette;
import org.coeval.output.draw.Panel;
import org.coeval.output.draw.Scale;
import org.coeval.output.draw.Symbol;
import org.coeval.output.draw.Typeface;
import org.coeval.output.draw.Xy;
import org.coeval.output.survey.ClusterResult;

/** All the clusters of a survey together. */
public final class SurveyFigures {
  private static final double HEIGHT = 150;
  private static final double BIN_DEX = 0.1;
  private static final String AGE_TITLE = "log age (yr)";
  private static final String MODULUS_TITLE = "Distance modulus (mag)";

  private final List<Fitted> clusters = new ArrayList<>();

  private record Fitted(
      double logAge, double modulus, double ebv, double logMass, boolean warned) {}

  /** One that has no result is passed over. */
  public void add(ClusterResult cluster) {
    if (cluster.isFitted()) {
      clusters.add(
          new Fitted(
              9 + FastMath.log10(cluster.summary().get(AGE).value()),
              cluster.summary().get(MODULUS).value(),
              cluster.summary().get(EBV).value(),
              FastMath.log10(cluster.summary().get(CLUSTER_MASS).value()),
              !cluster.summary().codes(false).isEmpty()));
    }
  }

  public List<Figure> draw(Typeface typeface) {
    if (clusters.isEmpty()) {
      return List.of();
    }
    return List.of(
        new Figure("ages", "Ages", "The number of clusters in bins of 0.1 dex.", ages(typeface)),
        new Figure(
            "age-distance",
            "Age and distance",
            "Far lists hold only bright stars, so their ages are the less sure.",
            scatter(typeface, MODULUS_TITLE, AGE_TITLE, one -> new Xy(one.modulus, one.logAge))),
        new Figure(
            "dust-distance",
            "Reddening and distance",
            "A cluster far above its neighbours in distance deserves a look at its diagram.",
            scatter(typeface, MODULUS_TITLE, "E(B−V) (mag)", one -> new Xy(one.modulus, one.ebv))),
        new Figure(
            "mass-age",
            "Mass and age",
            "The mass is that within each cluster's list.",
            scatter(
                typeface,
                AGE_TITLE,
                "log mass (solar masses)",
                one -> new Xy(one.logAge, one.logMass))));
  }

  private Drawing ages(Typeface typeface) {
    Drawing drawing = new Drawing(typeface);
    Legend legend =
        new Legend()
            .add(Symbol.area(Palette.SKY), "No warning")
            .add(Symbol.area(Palette.ORANGE), "With a warning");
    Interval ages =
        FitView.widened(FitView.span(clusters.stream().mapToDouble(Fitted::logAge)), 1.5 * BIN_DEX);
    List<Xy> all = steps(clusters, ages);
    double most = all.stream().mapToDouble(Xy::y).max().orElseThrow();
    Panel panel =
        Panel.wide(
            drawing,
            legend.draw(drawing, Panel.LEFT, 1),
            HEIGHT,
            Scale.rising(AGE_TITLE, ages),
            new Scale("Clusters", 0, 1.1 * most, Scale.Kind.WHOLE_NUMBERS));
    panel.area(all, Palette.SKY);
    panel.area(steps(clusters.stream().filter(Fitted::warned).toList(), ages), Palette.ORANGE);
    return drawing;
  }

  private static List<Xy> steps(List<Fitted> some, Interval ages) {
    Map<Long, Long> counts =
        some.stream().collect(Collectors.groupingBy(one -> bin(one.logAge), Collectors.counting()));
    List<Xy> steps = new ArrayList<>();
    for (long bin = bin(ages.low()); bin <= bin(ages.high()); bin++) {
      double count = counts.getOrDefault(bin, 0L);
      steps.addAll(List.of(new Xy(bin * BIN_DEX, count), new Xy((bin + 1) * BIN_DEX, count)));
    }
    return steps;
  }

  private static long bin(double logAge) {
    return (long) Math.floor(logAge / BIN_DEX);
  }

  private Drawing scatter(Typeface typeface, String across, String up, Function<Fitted, Xy> place) {
    Drawing drawing = new Drawing(typeface);
    Legend legend =
        new Legend()
            .add(Symbol.dot(Palette.BLUE, 2.4), "No warning")
            .add(Symbol.dot(Palette.ORANGE, 2.4), "With a warning");
    Panel panel =
        Panel.wide(
            drawing,
            legend.draw(drawing, Panel.LEFT, 1),
            HEIGHT,
            Scale.rising(across, Scale.around(clusters.stream().map(place).mapToDouble(Xy::x))),
            Scale.rising(up, Scale.around(clusters.stream().map(place).mapToDouble(Xy::y))));
    Map<Boolean, List<Xy>> byWarning =
        clusters.stream()
            .collect(
                Collectors.partitioningBy(
                    Fitted::warned, Collectors.mapping(place, Collectors.toList())));
    Cloud sound = new Cloud(panel, byWarning.getOrDefault(false, List.of()));
    Cloud warned = new Cloud(panel, byWarning.getOrDefault(true, List.of()));
    sound.beside(warned).draw(Palette.BLUE, Palette.SKY, Palette.BLUE);
    warned.beside(sound).draw(Palette.ORANGE, Palette.ORANGE, Palette.VERMILION);
    return drawing;
  }
}
