package org.coeval.inference;

import static org.coeval.model.ClusterParameters.AGE;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.coeval.inference.sample.Draw;
import org.coeval.numeric.Interval;
import org.coeval.parameter.Parameter;
import org.coeval.parameter.ParameterSpace;
import org.coeval.parameter.Parameters;

/**
 * Draws of equal weight from a posterior, in single precision since a survey keeps millions.
 *
 * @param columns the parameters that the others follow from
 * @param packed for each draw its log-posterior and then each column, as big-endian floats in
 *     Base64
 */
public record PackedDraws(List<Parameter> columns, String packed) {
  static PackedDraws of(List<Parameter> columns, List<Draw> draws) {
    ByteBuffer bytes = ByteBuffer.allocate(draws.size() * (columns.size() + 1) * Float.BYTES);
    for (Draw draw : draws) {
      bytes.putFloat((float) draw.logDensity());
      columns.forEach(column -> bytes.putFloat((float) draw.parameters().get(column)));
    }
    return new PackedDraws(columns, Base64.getEncoder().encodeToString(bytes.array()));
  }

  /** With the fixed parameters of {@code fit}, and the derived ones filled in. */
  public List<Draw> unpacked(ParameterSpace space, Parameters fit) {
    ByteBuffer bytes = ByteBuffer.wrap(Base64.getDecoder().decode(packed));
    List<Draw> draws = new ArrayList<>();
    while (bytes.hasRemaining()) {
      double logDensity = bytes.getFloat();
      Parameters values = fit;
      for (Parameter column : columns) {
        double value = bytes.getFloat();
        // Rounding must not take [Fe/H] off the grid. An age may lie beyond it.
        values =
            values.with(
                column,
                column == AGE
                    ? value
                    : space.bounds().getOrDefault(column, Interval.ALL).clamp(value));
      }
      draws.add(new Draw(space.derive(values), logDensity));
    }
    return draws;
  }
}
