package org.coeval.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResumeSettingTest {
  @TempDir Path home;

  @Test
  void theSameCallGoesOnWithAFitOfStarsInMemory() throws Exception {
    Path journal = home.resolve("run/journal.jsonl");
    Options options =
        Options.defaults()
            .set("model", "paper")
            .set("agents", 8)
            .set("generations", 2)
            .set("realisations", 2)
            .set("no-report", true)
            .set("out", home.resolve("run"))
            .set("resume", true);
    try (Coeval coeval = Coeval.open(home)) {
      Grid grid = coeval.grid("builtin");
      Stars stars = coeval.simulate(grid, Options.defaults().set("stars", 40));
      Estimate age = coeval.fit(stars, grid, options).get("age");
      List<String> whole = Files.readAllLines(journal);
      Files.write(journal, whole.subList(0, 1));

      assertThat(coeval.fit(stars, grid, options).get("age")).isEqualTo(age);
      assertThat(Files.readAllLines(journal)).containsExactlyInAnyOrderElementsOf(whole);
      Stars others = coeval.simulate(grid, Options.defaults().set("stars", 41));
      assertThatThrownBy(() -> coeval.fit(others, grid, options))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("other stars");
    }
  }
}
