package org.coeval.settings;

import java.util.List;
import org.coeval.input.Choices;
import org.coeval.model.Model;

/** The models and defaults of one release, so that a stored run ends as it began. */
public enum Edition {
  /** Release 1.0.0: isochrones to the tip, no parallaxes, and a window placed by the turn-off. */
  FIRST(1, Model.FIRST_EDITION),
  SECOND(2, Model.ALL);

  public static final String KEY = "edition";

  private final int number;

  @SuppressWarnings("ImmutableEnumChecker") // from List.of
  private final List<Model> models;

  Edition(int number, List<Model> models) {
    this.number = number;
    this.models = models;
  }

  public static Edition read(Settings settings) {
    return settings.get(KEY).as(text -> Choices.named(KEY, text, List.of(values())));
  }

  Model model(String name) {
    return Choices.named("model", name, models);
  }

  /** The format in which published tables are aligned, where they are read in place. */
  public int gridFormat() {
    return this == FIRST ? 1 : 2;
  }

  @Override
  public String toString() {
    return Integer.toString(number);
  }
}
