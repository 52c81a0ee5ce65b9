package org.coeval.output;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.coeval.astrometry.Members;
import org.coeval.catalogue.CsvWriter;
import org.coeval.inference.Solution;
import org.coeval.inference.genetic.TracePoint;
import org.coeval.inference.sample.Draw;
import org.coeval.likelihood.StarProbabilities;
import org.coeval.model.Assumptions;
import org.coeval.model.ClusterParameters;
import org.coeval.model.Sequence;
import org.coeval.parameter.Parameter;
import org.coeval.photometry.Diagram;
import org.coeval.photometry.Point;
import org.coeval.photometry.Star;
import org.coeval.problem.Problem;
import org.coeval.store.Outcome;
import org.coeval.store.RunFolder;

/** The tables that a fit leaves in its run folder. */
public final class FitTables {
  private FitTables() {}

  /** The columns of {@code stars.csv} that follow those of {@link StarColumns}. */
  public static final List<String> PROBABILITY_COLUMNS =
      List.of("p_member", "p_binary", "mass", "residual", "p_helium", "depth", "p_prior");

  /** Writes them all, each with {@code prefix} before its name. */
  public static void write(FitResult result, RunFolder folder, String prefix) throws IOException {
    folder.write(prefix + "realisations.csv", out -> realisations(result, out));
    folder.write(prefix + "trace.csv", out -> trace(result, out));
    folder.write(prefix + "stars.csv", out -> stars(result, out));
    folder.write(prefix + "isochrone.csv", out -> isochrone(result, out));
    if (result.isSampled()) {
      folder.write(prefix + "samples.csv", out -> samples(result, out));
    }
    Optional<Members> members = result.selection().members();
    if (members.isPresent()) {
      folder.write(prefix + "members.csv", out -> members(members.get(), out));
    }
  }

  /** One row of {@code stars.csv}. */
  public static List<Object> cells(Problem problem, Star star, StarProbabilities inferred) {
    Star observed = problem.parallax().map(parallax -> parallax.asObserved(star)).orElse(star);
    List<Object> row = new ArrayList<>(StarColumns.cells(observed));
    DoubleStream.of(
            inferred.membership(),
            inferred.binary(),
            inferred.mass(),
            inferred.residual(),
            inferred.heliumBurning(),
            observed.magnitude() - star.magnitude(),
            star.membership())
        .forEach(value -> row.add(Math.rint(1e4 * value) / 1e4));
    return row;
  }

  private static void members(Members members, Writer out) throws IOException {
    CsvWriter table = new CsvWriter(out, List.of("id", "membership"));
    for (Star star : members.stars()) {
      table.row(List.of(star.id(), Math.rint(1e4 * star.membership()) / 1e4));
    }
  }

  /** The draws are independent, but for repeats, so they are all one chain. */
  private static void samples(FitResult result, Writer out) throws IOException {
    List<Parameter> varied = result.estimates().varied();
    CsvWriter table =
        new CsvWriter(
            out,
            Stream.concat(
                    Stream.of("chain", "draw", "lp"), varied.stream().map(Parameter::toString))
                .toList());
    int number = 0;
    for (Draw draw : result.draws()) {
      List<Object> row = new ArrayList<>(List.of(0, number++, single(draw.logDensity())));
      varied.forEach(parameter -> row.add(single(draw.parameters().get(parameter))));
      table.row(row);
    }
  }

  /** To the seven digits that a draw is kept with. */
  public static double single(double value) {
    return new BigDecimal(value, MathContext.DECIMAL32).doubleValue();
  }

  private static void realisations(FitResult result, Writer out) throws IOException {
    Set<Parameter> reported = result.estimates().parameters().keySet();
    List<String> header = new ArrayList<>(List.of("realisation", "log_likelihood", "misfit"));
    reported.forEach(parameter -> header.add(parameter.toString()));
    CsvWriter table = new CsvWriter(out, header);
    for (Outcome.Finished one : result.realisations()) {
      Solution solution = one.solution();
      List<Object> row =
          new ArrayList<>(
              List.of(one.key().realisation(), solution.best().logLikelihood(), solution.misfit()));
      reported.forEach(parameter -> row.add(one.fit().get(parameter)));
      table.row(row);
    }
  }

  private static void trace(FitResult result, Writer out) throws IOException {
    List<String> header = new ArrayList<>(List.of("generation", "blur", "fitness"));
    ClusterParameters.MAIN.forEach(parameter -> header.add(parameter.toString()));
    CsvWriter table = new CsvWriter(out, header);
    for (TracePoint point : result.solution().trace()) {
      List<Object> row =
          new ArrayList<>(List.of(point.generation(), point.blur(), point.fitness()));
      ClusterParameters.MAIN.forEach(parameter -> row.add(point.parameters().get(parameter)));
      table.row(row);
    }
  }

  private static void stars(FitResult result, Writer out) throws IOException {
    Problem problem = result.selection().problem();
    List<String> header =
        new ArrayList<>(StarColumns.header(problem.assumptions().population().diagram()));
    header.addAll(PROBABILITY_COLUMNS);
    CsvWriter table = new CsvWriter(out, header);
    Iterator<StarProbabilities> probabilities = result.probabilities().iterator();
    for (Star star : problem.stars()) {
      table.row(cells(problem, star, probabilities.next()));
    }
  }

  private static void isochrone(FitResult result, Writer out) throws IOException {
    Assumptions assumptions = result.selection().problem().assumptions();
    Diagram diagram = assumptions.population().diagram();
    Sequence corrected = assumptions.sequence(result.fit());
    Sequence published =
        assumptions.sequence(
            result.fit().without(parameter -> parameter.is(Parameter.Role.MODEL_ERROR)));
    CsvWriter table =
        new CsvWriter(
            out,
            List.of(
                "mass",
                diagram.magnitude().toString(),
                diagram.colour().toString(),
                "correction",
                "stage"));
    for (int point = 0; point < corrected.size(); point++) {
      Point place = corrected.single(point);
      double correction = place.colour() - published.single(point).colour();
      table.row(
          List.of(
              corrected.mass(point),
              place.magnitude(),
              place.colour(),
              correction,
              corrected.landmarks().stage(point)));
    }
  }
}
