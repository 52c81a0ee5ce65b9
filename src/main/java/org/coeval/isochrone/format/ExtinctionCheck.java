package org.coeval.isochrone.format;

import java.util.Optional;

/** Finds tables whose magnitudes already include extinction, which a fit would add again. */
final class ExtinctionCheck {
  private ExtinctionCheck() {}

  static void refuse(Block first) {
    Optional<String> extinction =
        first.find(
            "(?i)extinction.{0,40}?A_?v"
                + (first.follows(ReadingRule.EXTINCTION_WITH_RV) ? "(?:\\s*,\\s*R_?v)?" : "")
                + "\\s*="
                + Block.NUMBER);
    if (extinction.isPresent() && Double.parseDouble(extinction.get()) != 0) {
      throw first.error(
          "the table is already reddened (Av = %s). Ask for it again with Av = 0",
          extinction.get());
    }
  }
}
