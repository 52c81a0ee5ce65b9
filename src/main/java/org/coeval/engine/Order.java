package org.coeval.engine;

import java.util.Optional;
import org.coeval.parameter.Parameters;
import org.coeval.store.Key;

/**
 * One fit to be done, in the few numbers that another machine needs.
 *
 * @param parent for a realisation, the fit of the catalogue that it imitates
 * @param input on a worker, the case's own data where it has any
 */
public record Order(Key key, Optional<Parameters> parent, Optional<byte[]> input) {
  public Order(Key key, Optional<Parameters> parent) {
    this(key, parent, Optional.empty());
  }

  public Order with(byte[] data) {
    return new Order(key, parent, Optional.of(data));
  }
}
