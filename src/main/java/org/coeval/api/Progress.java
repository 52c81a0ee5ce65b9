package org.coeval.api;

import java.util.Map;

/**
 * How far a fit has come.
 *
 * @param done how many fits have ended: the catalogue's own, and then its realisations
 * @param total how many there are
 * @param best the best {@code age} (Gyr), {@code feh} (dex), {@code offset} and {@code excess}
 *     (mag) so far; empty at first
 */
public record Progress(long done, long total, Map<String, Double> best) {}
