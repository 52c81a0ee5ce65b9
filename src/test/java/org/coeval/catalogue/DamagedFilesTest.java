package org.coeval.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.coeval.input.InputException;
import org.coeval.isochrone.store.ToyTables;

/** Any other exception fails the property. */
class DamagedFilesTest {
  private static final String SYNTAX = "\n\t ,;|\"#-.09eD<>=\\";

  private final List<byte[]> forms;

  DamagedFilesTest() throws IOException {
    forms = new ArrayList<>(SavedForms.all().values());
    for (int copy = 0; copy < 4; copy++) {
      forms.add(
          ToyTables.archive("zip", Map.of("stars.csv", "V,I\n15,14\n16,15\n".repeat(1 + copy))));
    }
  }

  @Property(tries = 4000, seed = "41", shrinking = ShrinkingMode.OFF)
  void aTruncatedOrGarbledFileGivesStarsOrAnInputError(@ForAll Random random) {
    byte[] whole = forms.get(random.nextInt(forms.size()));
    byte[] bytes =
        Arrays.copyOf(
            whole, random.nextBoolean() ? whole.length : 1 + random.nextInt(whole.length));
    for (int changes = random.nextInt(6); changes > 0; changes--) {
      int value =
          random.nextBoolean() ? random.nextInt() : SYNTAX.charAt(random.nextInt(SYNTAX.length()));
      bytes[random.nextInt(bytes.length)] = (byte) value;
    }

    try {
      assertThat(Catalogues.read(bytes, Catalogues.options()).stars()).isNotEmpty();
    } catch (InputException refusal) {
      assertThat(refusal).hasMessageContaining("stars");
    }
  }
}
