package org.coeval.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.coeval.model.ClusterParameters.FEH;
import static org.coeval.model.ClusterParameters.LOGAGE;
import static org.coeval.model.ClusterParameters.MODULUS;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.coeval.Clusters;
import org.coeval.CsvRows;
import org.coeval.ReadsPublishedData;
import org.coeval.ReferenceData;
import org.coeval.inference.optimise.Ascent;
import org.coeval.inference.optimise.Peak;
import org.coeval.likelihood.Posteriors;
import org.coeval.model.Assumptions;
import org.coeval.model.Population;
import org.coeval.model.term.Binaries;
import org.coeval.model.term.DifferentialReddening;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Constraints;
import org.coeval.parameter.Parameters;
import org.coeval.parameter.Prior;
import org.coeval.photometry.Covariance;
import org.coeval.photometry.Diagram;
import org.coeval.photometry.Window;
import org.coeval.plan.Command;
import org.coeval.plan.Home;
import org.coeval.plan.Plan;
import org.coeval.problem.Field;
import org.coeval.problem.Problem;
import org.coeval.run.Plans;
import org.coeval.settings.Settings;
import org.coeval.simulate.Recipe;
import org.coeval.store.Key;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Clusters whose likelihood has a lower peak that is easier to find than the highest. */
class EveryBasinTest {
  private static final String DENSE = "isochrones/parsec/dense-multiband";
  private static final String SPARSE = "isochrones/parsec/cmd36-gaia-edr3";

  @TempDir Path home;

  /** A fit that takes the dust for an error in each band ends on a lower peak. */
  @Test
  void aSequenceWidenedByUnevenDustIsFittedAsWellAsFromTheTruth() {
    Population gaia =
        Clusters.population(Clusters.BUILT_IN, Diagram.parse("G,BP-RP"), OptionalDouble.empty());
    Parameters truth =
        gaia.plain(7, -0.1, 12.5, 1.6)
            .with(Binaries.FRACTION, 0.35)
            .with(DifferentialReddening.SIGMA, 0.22);
    Window window = new Window(new Interval(8, 19), Interval.ALL);
    Recipe recipe =
        new Recipe(
            Clusters.FLEXIBLE,
            gaia,
            truth,
            window,
            magnitude -> Covariance.independent(0.003, 0.01),
            200,
            20,
            Field::flat,
            false,
            0,
            Optional.empty());
    Constraints known = Constraints.none();
    known.priors().put(MODULUS, new Prior(truth.get(MODULUS), 0.02));
    Problem problem =
        Problem.of(
            new Assumptions(gaia, Clusters.FLEXIBLE, window, known, List.of(), true),
            recipe.draw(3).stars());

    Peak guided = new Climber(new Posteriors(problem)).climb(truth);

    assertThat(search(problem, 1).logPosterior()).isGreaterThan(guided.logPosterior() - 1);
  }

  /** The false peak of each lies at 1 to 3 Myr, more than 1.5 dex from the published ages. */
  @Test
  @ReadsPublishedData
  void reddenedClustersAreNotTakenForNewbornOnesOnAGridFromOneMillionYears() throws IOException {
    Path survey = ReferenceData.path("clusters/open-survey");
    List<String> names = List.of("NGC_2112", "Dias_6", "NGC_6664", "UBC_108");
    Plan plan =
        plan(
            Command.SURVEY,
            Map.of(
                "catalogue",
                List.of(survey.resolve("members.csv.gz").toString()),
                "by",
                "Cluster",
                "isochrones",
                ReferenceData.path(DENSE).toString(),
                "parallax-zero-point",
                0));
    try {
      assertThat(CsvRows.of(survey.resolve("reference.csv")))
          .filteredOn(row -> names.contains(row.get("name")))
          .hasSameSizeAs(names)
          .allSatisfy(
              row -> {
                Peak found = search(problem(plan, plan.names().indexOf(row.get("name"))), 1);
                assertThat(found.parameters().get(LOGAGE))
                    .isCloseTo(Double.parseDouble(row.get("logage")), within(0.4));
              });
    } finally {
      plan.store.discard();
    }
  }

  /** Its ridges are found here another way: by holding each of a row of metallicities. */
  @Test
  @ReadsPublishedData
  void everySeedFindsTheHighestRidgeOfNgc2420() throws IOException {
    Problem problem =
        problem(
            plan(
                Command.FIT,
                Map.of(
                    "catalogue",
                    ReferenceData.path("clusters/raw-gaia/NGC2420.csv.gz").toString(),
                    "isochrones",
                    ReferenceData.path(SPARSE).toString())),
            0);
    Posteriors posteriors = new Posteriors(problem);
    Parameters start = search(problem, 1).parameters();
    List<Peak> ridges =
        DoubleStream.of(-0.5, -0.4, -0.3, -0.2, -0.1, 0, 0.1)
            .mapToObj(feh -> problem.space().settle(start.with(FEH, feh)))
            .map(held -> Ascent.climb(posteriors.binned(), p -> p != FEH, held, 0.01))
            .map(held -> new Climber(posteriors).climb(held.parameters()))
            .toList();
    double highest = Solution.of(posteriors, ridges, List.of()).best().logPosterior();

    assertThat(List.of(1, 2, 3))
        .allSatisfy(
            seed -> assertThat(search(problem, seed).logPosterior()).isGreaterThan(highest - 0.5));
  }

  private Plan plan(Command command, Map<String, ?> options) throws IOException {
    return Plans.of(new Home(home), command, Settings.defaults(command.toString()), options);
  }

  private static Problem problem(Plan plan, int index) {
    return plan.work().get(index).catalogue(new Key(index, 0, 0)).problem();
  }

  private static Peak search(Problem problem, long seed) {
    return Solution.find(problem, Clusters.SEARCH, seed).best();
  }
}
