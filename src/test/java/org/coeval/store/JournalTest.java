package org.coeval.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coeval.Clusters;
import org.coeval.inference.Solution;
import org.coeval.inference.genetic.TracePoint;
import org.coeval.inference.optimise.Peak;
import org.coeval.input.InputException;
import org.coeval.model.term.FieldStars;
import org.coeval.parameter.Parameters;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
  private static final Parameters AWKWARD = Clusters.TYPICAL.with(FieldStars.FRACTION, 0.1 + 0.2);
  private static final List<Outcome> OUTCOMES =
      List.of(
          new Outcome.Finished(
              new Key(1, 2, 3),
              Optional.of(Clusters.TYPICAL),
              new Solution(
                  List.of(new Peak(AWKWARD, -1e-300, Math.PI, 7)),
                  1.0 / 3,
                  AWKWARD.asMap(),
                  List.of(new TracePoint(1, 0.2, -5, AWKWARD)))),
          new Outcome.Failed(new Key(0, 0, 1), "two\nlines \u00e5"));

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void write() throws IOException {
    file = Files.createFile(folder.resolve("journal.jsonl"));
    for (Outcome outcome : OUTCOMES) {
      new Journal(file).append(outcome);
    }
  }

  @Test
  void outcomesReadBackToTheBit() throws IOException {
    assertThat(read()).isEqualTo(OUTCOMES);
  }

  @Test
  void aTornLastLineDoesNotCount() throws IOException {
    String whole = Files.readString(file);
    Files.writeString(file, whole.substring(0, whole.length() - 9));
    assertThat(read()).containsExactly(OUTCOMES.get(0));
  }

  @Test
  void aChangedDigitIsNamedAndNotTrusted() throws IOException {
    Files.writeString(file, Files.readString(file).replace("10.9", "11.9"));
    assertThatThrownBy(this::read)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("line 1, is damaged");
  }

  private List<Outcome> read() throws IOException {
    List<Outcome> outcomes = new ArrayList<>();
    List<Journal.Filed> lines = new ArrayList<>();
    new Journal(file).scan(lines::add);
    for (Journal.Filed line : lines) {
      outcomes.add(new Journal(file).readAt(line.offset(), new OutcomeCodec(Clusters.PARAMETERS)));
    }
    return outcomes;
  }
}
