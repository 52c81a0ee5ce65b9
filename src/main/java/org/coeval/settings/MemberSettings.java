package org.coeval.settings;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.coeval.astrometry.ProperMotion;
import org.coeval.catalogue.table.Cells;
import org.coeval.input.Choices;
import org.coeval.input.InputException;

/**
 * Whether membership is to come from astrometry.
 *
 * @param clump the cluster's proper motion, if the user has pointed at it
 */
public record MemberSettings(Mode mode, Optional<ProperMotion> clump) {
  /** The values of {@code --members}. */
  public enum Mode {
    /** Where the table has proper motions, has no membership column, and holds a field. */
    AUTO,
    ASTROMETRY,
    NONE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Pointing at a clump asks for astrometry. Edition 1 uses none unasked. */
  public static MemberSettings read(Settings settings) {
    Mode given =
        settings
            .get("members")
            .as(text -> Choices.named("source of members", text, List.of(Mode.values())));
    Optional<Setting> pointed = settings.find("clump");
    if (pointed.isPresent()) {
      if (given == Mode.NONE) {
        throw pointed.get().mistake("it cannot go with --members none.");
      }
      List<Double> motion = pointed.get().as(text -> pair(text, "PMRA,PMDEC in mas/yr"));
      return new MemberSettings(
          Mode.ASTROMETRY, Optional.of(new ProperMotion(motion.get(0), motion.get(1))));
    }
    return new MemberSettings(
        given == Mode.AUTO && Edition.read(settings) == Edition.FIRST ? Mode.NONE : given,
        Optional.empty());
  }

  /** Two numbers with a comma between; {@code form} says what they are. */
  public static List<Double> pair(String text, String form) {
    List<Double> numbers =
        Stream.of(text.split(",", -1)).map(part -> Cells.number(part.strip())).toList();
    if (numbers.size() != 2 || !numbers.stream().allMatch(Double::isFinite)) {
      throw new InputException("write it as %s.", form);
    }
    return numbers;
  }
}
