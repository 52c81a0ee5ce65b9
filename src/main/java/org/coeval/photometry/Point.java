package org.coeval.photometry;

/** A place in a colour-magnitude diagram, in mag. */
public record Point(double magnitude, double colour) {}
