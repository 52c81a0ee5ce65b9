package org.coeval.settings;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coeval.astrometry.ProperMotion;
import org.coeval.catalogue.table.Cells;
import org.coeval.input.Choices;
import org.coeval.input.InputException;
import org.coeval.problem.MemberOptions;

/** Reads {@code members} and {@code clump}. */
public final class MemberSettings {
  private MemberSettings() {}

  /** Pointing at a clump asks for astrometry. */
  public static MemberOptions read(Settings settings) {
    MemberOptions.Mode given =
        settings
            .get("members")
            .as(
                text ->
                    Choices.named("source of members", text, List.of(MemberOptions.Mode.values())));
    Optional<Setting> pointed = settings.find("clump");
    if (pointed.isPresent()) {
      if (given == MemberOptions.Mode.NONE) {
        throw pointed.get().mistake("it cannot go with --members none.");
      }
      List<Double> motion = pointed.get().as(text -> pair(text, "PMRA,PMDEC in mas/yr"));
      return new MemberOptions(
          MemberOptions.Mode.ASTROMETRY,
          Optional.of(new ProperMotion(motion.get(0), motion.get(1))));
    }
    return new MemberOptions(
        given == MemberOptions.Mode.AUTO ? settings.edition().members().unasked() : given,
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
