package org.coeval.settings;

import java.util.List;
import java.util.Optional;
import org.coeval.input.Choices;
import org.coeval.input.InputException;
import org.coeval.model.Population;

/** Reads {@code stages}. */
public final class StageSettings {
  public static final List<String> CHOICES = List.of("all", "to-tip");

  private StageSettings() {}

  /** Whether helium-burning stars are to be modelled, if the user has said. */
  static Optional<Boolean> heliumBurning(Settings settings, Population population) {
    return settings.find("stages").map(given -> given.as(text -> isAll(text, population)));
  }

  private static boolean isAll(String text, Population population) {
    boolean all = Choices.named("choice of stages", text, CHOICES).equals("all");
    if (all && !population.isochrones().landmarks().hasHeliumBurning()) {
      throw new InputException(
          "these isochrones end at the tip of the giant branch. Use a family that goes on, such as"
              + " PARSEC or MIST; a grid from Coeval 1.0.0 must be imported again.");
    }
    return all;
  }
}
