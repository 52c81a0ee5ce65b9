package org.coeval.model;

import org.coeval.photometry.Covariance;
import org.coeval.photometry.Point;

/**
 * A member before it is measured.
 *
 * @param scatter its own about {@code place}, beside the one that all members have
 * @param mass the primary's initial mass, in solar units
 * @param stage the primary's, as {@link Landmarks#stage} names it; empty off the isochrone
 */
public record TrueStar(Point place, Covariance scatter, double mass, String stage) {}
