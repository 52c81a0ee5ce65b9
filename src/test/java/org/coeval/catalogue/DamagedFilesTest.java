package org.coeval.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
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
    byte[] bytes = Garbled.of(forms.get(random.nextInt(forms.size())), random);

    try {
      assertThat(Catalogues.read(bytes, Catalogues.options()).stars()).isNotEmpty();
    } catch (InputException refusal) {
      assertThat(refusal).hasMessageContaining("stars");
    }
  }
}
