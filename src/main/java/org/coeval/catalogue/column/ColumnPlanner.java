package org.coeval.catalogue.column;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coeval.catalogue.column.BandNames.Match;
import org.coeval.catalogue.column.ColumnPlan.Term;
import org.coeval.catalogue.column.Recipes.Step;
import org.coeval.input.InputException;
import org.coeval.input.Warning;
import org.coeval.photometry.Band;
import org.coeval.photometry.Diagram;
import org.coeval.photometry.Passbands;

/** Decides which columns of a table give the stars of a diagram. */
public final class ColumnPlanner {
  private final Header header;
  private final Assignments assignments;
  private final ColumnFinder finder;
  private final Recipes recipes;
  private final List<Band> gridBands;
  private final Optional<Passbands> system;

  /**
   * A planner for one table.
   *
   * @param columns the user's {@code --column} options
   * @param gridBands a default diagram is taken from these where it can be
   * @param system the photometric system, if the user has named it
   */
  public ColumnPlanner(
      Header header,
      Map<String, String> columns,
      List<Band> gridBands,
      Optional<Passbands> system) {
    this.system = system;
    this.header = header;
    this.assignments = new Assignments(columns, header);
    this.finder = new ColumnFinder(header, assignments);
    this.recipes = new Recipes(finder, assignments);
    this.gridBands = gridBands;
  }

  /** The plan for the diagram asked for, or else for the likeliest. */
  public ColumnPlan plan(Optional<Diagram> asked) {
    if (asked.isPresent()) {
      return plan(asked.get(), Optional.empty());
    }
    DiagramChooser chooser = chooser();
    if (chooser.possible().isEmpty()) {
      askWhichBands(List.of(Band.V, Band.I));
      throw new InputException(
          "no magnitude and colour are recognised. %s%s\nName the diagram and its columns, by name"
              + " or position, as in --diagram V,V-I --column V=2 --column I=3.",
          header.describe(), new BandNames(header).suspicion(header));
    }
    return plan(chooser.possible().get(0), chooser.rival());
  }

  private ColumnPlan plan(Diagram diagram, Optional<Diagram> rival) {
    List<Step> magnitude =
        recipes.magnitude(diagram.magnitude(), diagram).orElseThrow(() -> absent(diagram));
    List<Step> colour = recipes.colour(diagram).orElseThrow(() -> absent(diagram));
    List<Term<Integer>> values =
        terms(
            factors(magnitude),
            factors(colour),
            quantity -> finder.columnOf(finder.value(quantity).orElseThrow()));
    Map<Quantity, Integer> magnitudeErrors = firstWithErrors(List.of(factors(magnitude)));
    Map<Quantity, Integer> colourErrors = colourErrors(diagram, factors(colour));
    List<Term<ErrorSource>> errors =
        terms(magnitudeErrors, colourErrors, quantity -> finder.error(quantity).orElseThrow());

    List<Warning> warnings = new ArrayList<>();
    if (magnitudeErrors.isEmpty() != colourErrors.isEmpty()) {
      Object bare = magnitudeErrors.isEmpty() ? diagram.magnitude() : diagram.colour();
      warnings.add(
          Warning.of(
              "errors-on-one-axis",
              "The catalogue gives no errors for %s, so that axis has only the error floor. If it"
                  + " has them, name them with --column e_%s=NAME.",
              bare,
              bare));
    }
    if (magnitude.stream().anyMatch(step -> step.found().match() == Match.NICKNAME)) {
      warnings.add(
          Warning.of(
              "band-assumed",
              "The columns named V and I are taken as F606W and F814W, as --diagram asks. If they"
                  + " are Johnson-Cousins magnitudes, use --diagram V,V-I."));
    }
    Optional<Integer> membership = MembershipFinder.find(header, assignments, finder, warnings);
    ParallaxFinder parallaxes = new ParallaxFinder(header, assignments, warnings);
    Optional<ParallaxSource> parallax = parallaxes.find();
    Optional<AstrometrySource> astrometry =
        new AstrometryFinder(header, assignments, warnings)
            .find(
                membership.isEmpty(),
                parallaxes.bare(),
                values.stream().map(Term::source).toList());
    Optional<ZeroPointSource> zeroPoint =
        parallax.map(
            source ->
                new ZeroPointFinder(header, assignments, recipes, warnings).find(source, system));
    ColumnPlan plan =
        new ColumnPlan(
            diagram,
            rival,
            values,
            errors,
            id(),
            membership,
            parallax,
            zeroPoint,
            astrometry,
            warnings);
    warnings.addAll(new UnusedKeys(header, assignments, gridBands, plan).notes());
    return plan;
  }

  /** Band errors say more than a colour's, since they show how the axes are correlated. */
  private Map<Quantity, Integer> colourErrors(Diagram diagram, Map<Quantity, Integer> values) {
    Quantity colour = Quantity.of(diagram.colour());
    Map<Quantity, Integer> own = Map.of(colour, 1);
    if (assignments.covers(Assignments.errorKey(colour))) {
      return firstWithErrors(List.of(own));
    }
    Map<Quantity, Integer> bands = new LinkedHashMap<>();
    bands.put(Quantity.of(diagram.colour().blue()), 1);
    bands.put(Quantity.of(diagram.colour().red()), -1);
    return firstWithErrors(List.of(bands, own, values));
  }

  private Map<Quantity, Integer> firstWithErrors(List<Map<Quantity, Integer>> sums) {
    return sums.stream()
        .filter(sum -> sum.keySet().stream().allMatch(part -> finder.error(part).isPresent()))
        .findFirst()
        .orElse(Map.of());
  }

  private static Map<Quantity, Integer> factors(List<Step> steps) {
    Map<Quantity, Integer> factors = new LinkedHashMap<>();
    steps.forEach(step -> factors.merge(step.found().quantity(), step.sign(), Integer::sum));
    factors.values().removeIf(factor -> factor == 0);
    return factors;
  }

  private static <S> List<Term<S>> terms(
      Map<Quantity, Integer> magnitude,
      Map<Quantity, Integer> colour,
      Function<Quantity, S> source) {
    return Stream.concat(magnitude.keySet().stream(), colour.keySet().stream())
        .distinct()
        .map(
            part ->
                new Term<>(
                    part,
                    source.apply(part),
                    magnitude.getOrDefault(part, 0),
                    colour.getOrDefault(part, 0)))
        .toList();
  }

  private Optional<Integer> id() {
    if (assignments.covers(Assignments.ID)) {
      return assignments.column(Assignments.ID);
    }
    return Spelling.IDENTIFIERS.stream()
        .flatMap(id -> header.where(name -> Spelling.letters(name).equalsIgnoreCase(id)).stream())
        .findFirst();
  }

  private DiagramChooser chooser() {
    return new DiagramChooser(header, assignments, recipes, gridBands);
  }

  /** Of a table whose magnitudes are only numbered, as DAOMASTER's frames are. */
  private void askWhichBands(List<Band> bands) {
    List<String> frames =
        header.where(name -> name.matches("(?i)mag_?\\d+")).stream()
            .map(header.names()::get)
            .toList();
    if (frames.size() == 1 && header.heading().format().equals("DAOPHOT")) {
      throw new InputException(
          "it is DAOPHOT's photometry of one frame, and has no colour. Match the frames with"
              + " DAOMASTER, and give its .raw file.");
    }
    if (frames.size() >= bands.size() && assignments.quantities().isEmpty()) {
      throw new InputException(
          "nothing says which band is which, of %s. Name them, as in%s. They must be calibrated"
              + " magnitudes.",
          frames.size() > 2
              ? frames.get(0) + " to " + frames.get(frames.size() - 1)
              : String.join(" and ", frames),
          IntStream.range(0, bands.size())
              .mapToObj(i -> " --column " + bands.get(i) + "=" + frames.get(i))
              .collect(joining()));
    }
  }

  private InputException absent(Diagram diagram) {
    Band band =
        diagram.bands().stream()
            .filter(one -> recipes.magnitude(one, diagram).isEmpty())
            .findFirst()
            .orElse(diagram.colour().red());
    List<Diagram> possible = chooser().possible();
    if (possible.isEmpty()) {
      askWhichBands(diagram.bands());
    }
    String other =
        possible.isEmpty()
            ? "Give"
            : possible.stream()
                .limit(2)
                .map(Diagram::toString)
                .collect(joining(" or ", "Choose another --diagram, such as ", ", or give"));
    return new InputException(
        "there is no column for band %s. %s\n%s the column's name or position with --column"
            + " %s=COLUMN.",
        band, header.describe() + new BandNames(header).suspicion(header), other, band);
  }
}
