package org.coeval.catalogue;

/** The largest catalogue that is read. Each is a setting under {@code limits}. */
public record CatalogueLimits(long rows, int columns, int lineBytes, long unpackedBytes) {}
