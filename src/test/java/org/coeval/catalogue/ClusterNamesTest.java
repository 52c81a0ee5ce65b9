package org.coeval.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClusterNamesTest {
  @ParameterizedTest
  @CsvSource({
    "NGC_2516, ngc 2516, true",
    "NGC0188, NGC-188, true",
    "Cr 135, Collinder_135, true",
    "vdBergh_Hagen_23, vdBergh-Hagen 23, true",
    "Mel 25, Melotte_25, true",
    "Cr 140, Collinder_140, true",
    "FSR 198, FSR_0198, true",
    "Skiff_J0458+43.0, skiff j458+43.0, true",
    "ESO 21-6, ESO_021_06, true",
    "J0530+12, J0530-12, false",
    "BD+30 12, BD-30 12, false",
    "ESO 21-6, ESO 216, false",
    "NGC 2451A, NGC 2451B, false",
    "IC 2602, NGC 2602, false",
    "++, --, false"
  })
  void onlySpellingsOfOneNameShareAKey(String one, String other, boolean same) {
    assertThat(ClusterNames.key(one).equals(ClusterNames.key(other))).isEqualTo(same);
  }

  @ParameterizedTest
  @CsvSource({
    "J0530+12, J0530_12, true",
    "J0530-12, J0530 12, true",
    "J0530\u221212, J0530-12, true",
    "J0530\u221212, J0530+12, false",
    "B\u00f6hm 1, Bo\u0308hm_1, true"
  })
  void aNameWithoutASignMayBeOneWithEither(String one, String other, boolean same) {
    assertThat(ClusterNames.mayBeOne(one, other)).isEqualTo(same);
  }
}
