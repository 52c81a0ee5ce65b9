package org.coeval.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.coeval.catalogue.Catalogues.options;
import static org.coeval.catalogue.Catalogues.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.coeval.files.Scratch;
import org.coeval.input.Warning;
import org.coeval.photometry.Star;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows that open as a comment or a spreadsheet's summary does. */
class MarkedRowsTest {
  private static final String HEADER = "Cluster,V,I\n";

  @TempDir Path folder;

  private record Sorted(Map<String, Integer> stars, Optional<String> skipped) {}

  private static String twoRows(String name) {
    return name + ",15.1,14.2\n" + name + ",16.3,15.1\n";
  }

  private Sorted sort(String text, int mostClusters) throws IOException {
    Path file = Files.writeString(folder.resolve("members.txt"), text);
    try (Scratch scratch = new Scratch()) {
      ClusterTable table = ClusterTable.read(file, "Cluster", options(), mostClusters, scratch);
      Map<String, Integer> stars = new TreeMap<>();
      for (String name : table.names()) {
        stars.put(name, table.catalogue(name).stars().size());
      }
      return new Sorted(stars, table.skippedLines());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"#12", "#b", "%5", "!x", "//y", "Total", "Average", "mean", "Sum"})
  void aClusterKeepsItsRowsWhateverItsNameAndPlace(String name) throws IOException {
    for (String delimiter : new String[] {",", "\t", " "}) {
      for (String rows :
          new String[] {twoRows(name) + twoRows("A1"), twoRows("A1") + twoRows(name)}) {
        assertThat(sort((HEADER + rows).replace(",", delimiter), 9))
            .isEqualTo(new Sorted(Map.of(name, 2, "A1", 2), Optional.empty()));
      }
      assertThat(sort((HEADER + twoRows(name)).replace(",", delimiter), 9).stars)
          .isEqualTo(Map.of(name, 2));
    }
  }

  @Test
  void aMarkedClusterMayFillTheRowsThatTheColumnsAreJudgedBy() throws IOException {
    assertThat(sort(HEADER + twoRows("#b").repeat(600) + twoRows("7"), 9).stars)
        .isEqualTo(Map.of("#b", 1200, "7", 2));
  }

  @ParameterizedTest
  @ValueSource(strings = {",", " "})
  void aSurveySkipsAndCountsRowsThatAreCommentedOutOrSumUp(String delimiter) throws IOException {
    String text = HEADER + twoRows("A1") + "#A1,17,16\n# A1,18,17\n# a remark\nAverage,15.7,14.6\n";

    Sorted sorted = sort(text.replace(",", delimiter), 9);

    assertThat(sorted.stars).isEqualTo(Map.of("A1", 2));
    assertThat(sorted.skipped.orElseThrow()).startsWith("Skipped 3 rows, from line 4,");
  }

  @Test
  void aMarkBeforeAnotherColumnThanTheNamesMakesAComment() throws IOException {
    Sorted sorted = sort("V,I,Cluster\n15,14,A\n#16,15,B\n17,16,A\n", 9);

    assertThat(sorted.stars).isEqualTo(Map.of("A", 2));
    assertThat(sorted.skipped.orElseThrow()).startsWith("Skipped 1 row, from line 3,");
  }

  @ParameterizedTest
  @ValueSource(strings = {"#2,16,15", "# 2,16,15", "Total,16,15"})
  void aStarThatIsLeftOutIsCountedInANote(String line) {
    Catalogue catalogue = read("id,V,I\n1,15,14\n" + line + "\n3,17,16\n");

    assertThat(catalogue.stars()).extracting(Star::id).containsExactly("1", "3");
    assertThat(catalogue.warnings())
        .singleElement()
        .returns("rows-skipped", Warning::code)
        .returns(true, Warning::isNote)
        .satisfies(note -> assertThat(note.message()).startsWith("Skipped 1 row, from line 3,"));
  }

  @Test
  void aNumberedStarIsAStarAmongNamedOnesButALineThatNumbersTheColumnsIsNone() {
    Catalogue catalogue = read("id V I\n#1 2 3\n# seen in 2020\nvB1 15 14\n#12 16 15\n");

    assertThat(catalogue.stars()).extracting(Star::id).containsExactly("vB1", "#12");
    assertThat(catalogue.warnings()).isEmpty();
  }

  @Test
  void theFirstClusterBeyondTheLimitStopsTheReading() throws IOException {
    String text = HEADER + twoRows("A") + twoRows("B") + twoRows("C");

    assertThat(sort(text, 3).stars).hasSize(3);
    assertThatThrownBy(() -> sort(text, 2))
        .hasMessageContainingAll("--by Cluster", "more than 2", "line 6", "limits.clusters");
  }
}
