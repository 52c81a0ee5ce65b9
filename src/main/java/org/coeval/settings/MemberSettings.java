package org.coeval.settings;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.coeval.astrometry.ClumpChoice;
import org.coeval.astrometry.ProperMotion;
import org.coeval.catalogue.table.Cells;
import org.coeval.input.Choices;
import org.coeval.input.InputException;
import org.coeval.photometry.Position;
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
      return new MemberOptions(
          MemberOptions.Mode.ASTROMETRY, Optional.of(pointed.get().as(MemberSettings::clump)));
    }
    return new MemberOptions(
        given == MemberOptions.Mode.AUTO ? settings.edition().members().unasked() : given,
        Optional.empty());
  }

  /** Two numbers with a comma between; {@code form} says what they are. */
  public static List<Double> pair(String text, String form) {
    return numbers(text, 2, form);
  }

  private static ClumpChoice clump(String text) {
    List<Double> numbers =
        numbers(
            text,
            4,
            "PMRA,PMDEC in mas/yr; after those may come a parallax in mas, or RA,DEC in degrees");
    if (numbers.size() == 4 && Math.abs(numbers.get(3)) > 90) {
      throw new InputException(
          "a declination of %s is beyond the pole. Write it as PMRA,PMDEC,RA,DEC.", numbers.get(3));
    }
    return new ClumpChoice(
        new ProperMotion(numbers.get(0), numbers.get(1)),
        numbers.size() == 3 ? OptionalDouble.of(numbers.get(2)) : OptionalDouble.empty(),
        numbers.size() == 4
            ? Position.of(Position.Frame.SKY, numbers.get(2), numbers.get(3))
            : Optional.empty());
  }

  /** From two to {@code most}. */
  private static List<Double> numbers(String text, int most, String form) {
    List<Double> numbers =
        Stream.of(text.split(",", -1)).map(part -> Cells.number(part.strip())).toList();
    if (numbers.size() < 2
        || numbers.size() > most
        || !numbers.stream().allMatch(Double::isFinite)) {
      throw new InputException("write it as %s.", form);
    }
    return numbers;
  }
}
