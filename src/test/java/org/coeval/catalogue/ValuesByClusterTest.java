package org.coeval.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.coeval.catalogue.ValuesByCluster.Measured;
import org.coeval.catalogue.ValuesByCluster.Named;
import org.coeval.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ValuesByClusterTest {
  private static final String HEADER = "name,feh,e_feh,distance\n";
  private static final String ROWS = "A1,-0.25,0.05,1520+-45.5\nB2,,,950+-30\n";
  private static final String CLEAN = HEADER + ROWS;

  @TempDir Path folder;

  private List<Named> read(String text) throws IOException {
    return ValuesByCluster.read(
            Files.writeString(folder.resolve("priors.txt"), text),
            Catalogues.options(),
            Map.of("feh", "dex", "distance", "pc", "age", "Gyr"),
            Optional.empty())
        .rows();
  }

  static List<String> forms() {
    return List.of(
        CLEAN,
        "sep=,\n" + CLEAN,
        "sep=;\n" + CLEAN.replace(',', ';').replace('.', ','),
        "Our priors,,,\n,,,\n" + CLEAN,
        "Priors on age and feh; distance too\nMade in 2020, on day 3\n\n" + CLEAN,
        "# by hand, feh, and, more\n# " + HEADER + "# a remark\n" + ROWS,
        (HEADER + ",[Sun],[Sun],pc\n---,---,---,---\n" + ROWS).replace(',', '\t'),
        CLEAN.replace("distance", "distance (pc)"),
        CLEAN.replace("B2", HEADER + "B2"),
        CLEAN.replace("\n", ",\n"),
        HEADER + ROWS.replace("\n", ",\n\n"),
        CLEAN.replace(",", ", "),
        CLEAN.replaceAll("(?m)^|$|,", "|"),
        CLEAN.replaceAll("[^,\n]+", "\"$0\""),
        """
        Some priors
        name   feh  e_feh     distance
        A1   -0.25   0.05   1520+-45.5
        B2                     950+-30
        """);
  }

  @ParameterizedTest
  @MethodSource("forms")
  void priorsAreReadInAnyFormThatACatalogueMayHave(String text) throws IOException {
    assertThat(read(text))
        .extracting(Named::name, Named::values, Named::fault)
        .containsExactly(
            tuple(
                "A1",
                Map.of("feh", new Measured(-0.25, 0.05), "distance", new Measured(1520, 45.5)),
                ""),
            tuple("B2", Map.of("distance", new Measured(950, 30)), ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          1,520     | 0.1 | 1520
          1.520     | 0,1 | 1520
          1,520.5   | 0   | 1520.5
          1.520,5   | 0   | 1520.5
          1 520     | 0   | 1520
          1'520     | 0   | 1520
          1,520,000 | 0   | 1520000
          136.125   | 0.1 | 136.125
          136.125   | 0   | 136.125
          136,125   | 0,1 | 136.125
          136,2     | 0   | 136.2
          """)
  void theOtherNumbersShowWhetherAMarkPartsThousands(String distance, String feh, double parsecs)
      throws IOException {
    List<Named> rows = read("name;distance;feh\nA;" + distance + "+-45;\nB;;" + feh + "+-1\n");

    assertThat(rows.get(0).values()).isEqualTo(Map.of("distance", new Measured(parsecs, 45)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A,"1,520",45 | line 2, distance (column 2): '1,520' could be 1520 or 1.52
          A,1520,      | line 2, distance (column 2): it needs a number and its error
          A,far,45     | has 'far' and '45'
          A,1520,-45   | has '1520' and '-45'
          A,1,520,45   | line 2 does not have one field for each column
          A,1520       | line 2 does not have one field for each column
          """)
  void aBadRowHasItsFaultAndSpoilsNoOther(String row, String fault) throws IOException {
    List<Named> rows = read("name,distance,e_distance\n" + row + "\nB,950,30\n");

    assertThat(rows.get(0).fault()).contains(fault);
    assertThat(rows.get(0).values()).isEmpty();
    assertThat(rows.get(1).values()).isEqualTo(Map.of("distance", new Measured(950, 30)));
  }

  @Test
  void anotherUnitBelowTheHeaderIsRefused() {
    assertThatThrownBy(() -> read("name,distance\n,kpc\nA,1.5+-0.1\n"))
        .hasMessageContaining("is in kpc, but distance is taken in pc");
  }

  /** Any other exception fails the test. */
  @Test
  void garbledPriorsGiveSoundValuesOrAnInputError() throws IOException {
    String syntax = "\n\t ,;|\"'#%-+.09e[]";
    Random random = new Random(7);
    for (int trial = 0; trial < 600; trial++) {
      StringBuilder text = new StringBuilder(forms().get(trial % forms().size()));
      for (int changes = random.nextInt(8); changes > 0; changes--) {
        int at = random.nextInt(text.length());
        text.replace(
            at, at + random.nextInt(3), "" + syntax.charAt(random.nextInt(syntax.length())));
      }
      try {
        assertThat(read(text.substring(random.nextInt(3) == 0 ? random.nextInt(text.length()) : 0)))
            .flatMap(row -> row.values().values())
            .allMatch(one -> Double.isFinite(one.mean()) && one.sigma() >= 0);
      } catch (InputException refusal) {
        assertThat(refusal).hasMessageContaining("priors.txt");
      }
    }
  }
}
