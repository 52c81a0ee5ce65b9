package org.coeval.output.draw;

/** A point in the units of a panel's axes. */
public record Xy(double x, double y) {}
