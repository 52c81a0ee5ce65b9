package org.coeval.engine;

import java.util.Optional;
import org.coeval.parameter.Parameters;
import org.coeval.store.Key;

/**
 * One fit to be done, in the few numbers that another machine needs.
 *
 * @param parent for a realisation, the fit of the catalogue that it imitates
 */
public record Order(Key key, Optional<Parameters> parent) {}
