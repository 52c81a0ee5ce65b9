package org.coeval.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.coeval.Clusters;
import org.coeval.inference.Solution;
import org.coeval.inference.errors.Estimate;
import org.coeval.inference.errors.Estimates;
import org.coeval.parameter.Parameters;
import org.coeval.photometry.ErrorLaw;
import org.coeval.photometry.Star;
import org.coeval.problem.Field;
import org.coeval.problem.Problem;
import org.coeval.simulate.Recipe;
import org.junit.jupiter.api.Test;

/** A term that the main source has never heard of. */
class NewTermTest {
  @Test
  void aNewTermIsSimulatedFittedAndGivenAnErrorBar() {
    Model deep = Clusters.RIGID.with(new Depth());
    Parameters truth = Clusters.TYPICAL.with(Depth.SIGMA, 0.1);
    List<Star> stars =
        new Recipe(
                deep,
                Clusters.POPULATION,
                truth,
                Clusters.WINDOW,
                ErrorLaw.PAPER,
                2000,
                0,
                Field::flat,
                false,
                0,
                0)
            .draw(1)
            .stars();
    Problem problem = Clusters.problem(deep, stars);

    Parameters fit = Solution.find(problem, Clusters.SEARCH, 1).best().parameters();

    Estimate depth = Estimates.of(problem, fit, List.of()).get(Depth.SIGMA);
    assertThat(depth.sigma()).isBetween(0.001, 0.015);
    assertThat(depth.value()).isCloseTo(0.1, within(3 * depth.sigma()));
  }

  @Test
  void theArchitecturePageShowsThisTerm() throws IOException {
    String source = Files.readString(Path.of("src/test/java/org/coeval/model/Depth.java"));
    assertThat(Path.of("docs/architecture.md"))
        .content()
        .contains(source.substring(source.indexOf("/**")));
  }
}
