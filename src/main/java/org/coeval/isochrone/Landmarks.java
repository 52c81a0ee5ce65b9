package org.coeval.isochrone;

/**
 * Which points stand for the same stages on every isochrone of a grid; the last point is the tip.
 *
 * @param turnOff the main-sequence turn-off; where there is a hook, one of its ends
 * @param giantBase the base of the giant branch
 */
public record Landmarks(int turnOff, int giantBase) {}
