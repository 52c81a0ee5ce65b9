package org.coeval.photometry;

import java.util.List;
import org.coeval.input.Warning;

/** Where a band's A / A_V at the standard R_V comes from, unless the user gives it. */
@FunctionalInterface
public interface ExtinctionRule {
  /** From the table of photometric systems. */
  ExtinctionRule BY_PASSBAND = ExtinctionLaw::ofPassband;

  double standard(ExtinctionLaw law, Band band, Diagram diagram);

  /** Of the bands that it is known to get wrong. */
  default List<Warning> warnings(ExtinctionLaw law, Diagram diagram) {
    return List.of();
  }
}
