package org.coeval.inference.errors;

/** What is said of a parameter, from one catalogue or over many. */
public sealed interface Summary permits Estimate, Recovery {
  double value();

  /** One standard deviation. */
  double sigma();

  /** The mean of fit minus truth over simulated catalogues; NaN without any. */
  double bias();

  /** Whether no fit could change it. */
  boolean fixed();
}
