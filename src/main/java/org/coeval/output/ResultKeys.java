package org.coeval.output;

/** The keys of {@code result.json} that Coeval also reads, from a survey's journal. */
final class ResultKeys {
  static final String PARAMETERS = "parameters";
  static final String VALUE = "value";
  static final String SIGMA = "sigma";
  static final String INTERVAL = "interval";
  static final String ERROR_BARS = "errorBars";
  static final String STARS = "stars";
  static final String USED = "used";
  static final String PARALLAX = "parallax";
  static final String MEAN = "mean";
  static final String WARNINGS = "warnings";
  static final String CODE = "code";
  static final String MESSAGE = "message";
  static final String SEVERITY = "severity";
  static final String NOTE = "note";
  static final String FAILED = "failed";

  private ResultKeys() {}
}
