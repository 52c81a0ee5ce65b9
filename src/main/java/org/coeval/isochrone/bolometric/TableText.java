package org.coeval.isochrone.bolometric;

/** A file of the tables, and the name by which errors call it. */
public record TableText(String name, String text) {}
