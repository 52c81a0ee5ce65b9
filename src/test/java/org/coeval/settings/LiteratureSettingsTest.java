package org.coeval.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.coeval.model.ClusterParameters.EXCESS;
import static org.coeval.model.ClusterParameters.OFFSET;

import com.typesafe.config.ConfigUtil;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coeval.Clusters;
import org.coeval.input.InputException;
import org.coeval.parameter.Literature;
import org.coeval.parameter.Parameter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiteratureSettingsTest {
  private static List<Literature> read(String... pairs) {
    Map<String, Object> given = new HashMap<>();
    for (String pair : pairs) {
      given.put(ConfigUtil.joinPath("literature", pair.split("=")[0]), pair.split("=")[1]);
    }
    return LiteratureSettings.read(Settings.defaults("fit").with(given), Clusters.POPULATION);
  }

  /** 10 kpc is a modulus of 15; A_V is 3.1 E(B-V), and E(V-I) is 1.25 E(B-V). */
  @Test
  void aDistanceAndReddeningBecomeTheDiagramsOffsetAndExcess() {
    List<Literature> sources =
        read("An atlas, 2nd ed.:distance=10000+-100", "An atlas, 2nd ed.:ebv=0.1", "age=12");
    Map<Parameter, Literature.Value> values = sources.get(0).values();

    assertThat(sources)
        .extracting(Literature::source)
        .containsExactly("An atlas, 2nd ed.", "Literature");
    assertThat(values.get(OFFSET).mean()).isCloseTo(15.31, within(0.002));
    assertThat(values.get(OFFSET).sigma()).isCloseTo(0.0217, within(0.0003));
    assertThat(values.get(EXCESS).mean()).isCloseTo(0.125, within(0.002));
  }

  @ParameterizedTest
  @CsvSource({
    "modulus=15, ebv too",
    "agee=12, Did you mean age?",
    "binaries=0.2, only age",
    "age=old, not a number",
    "age=12+--1, no measurement",
    "excess=0.1 ebv=0.1, twice"
  })
  void whatCannotBeDrawnIsRefused(String given, String cause) {
    assertThatThrownBy(() -> read(given.split(" ")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
