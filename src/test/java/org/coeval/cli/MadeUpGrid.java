package org.coeval.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Imports a grid of one made-up isochrone, named {@code own}. */
final class MadeUpGrid {
  private MadeUpGrid() {}

  /** Its magnitudes are moved by {@code shift}. */
  static void importInto(Shell shell, double shift) throws IOException {
    StringBuilder table = new StringBuilder("age feh z mass logl logteff V I\n");
    for (int row = 0; row <= 120; row++) {
      double logL = -1.5 + row * 0.04;
      double logT =
          3.8 - 0.12 * Math.tanh((logL - 0.3) * (logL - 0.3)) - 0.01 * Math.abs(logL - 0.3);
      double v = 4.8 - 2.5 * logL + shift;
      table.append(
          Stream.of(
                  10,
                  -1,
                  0.002,
                  0.9 - 0.5 * Math.exp(-row / 20.0),
                  logL,
                  logT,
                  v,
                  v - 0.55 - 4 * (3.8 - logT))
              .map(String::valueOf)
              .collect(Collectors.joining(" ", "", "\n")));
    }
    Files.writeString(shell.home().resolve("table.txt"), table);
    shell.ok("isochrones import ~/table.txt --name own --column V=V --column I=I");
  }
}
