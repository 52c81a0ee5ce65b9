package org.coeval.model;

/** How well a star is measured. */
public enum ErrorMode {
  USUAL(1),

  /** Three times wider: the usual choice for outliers. */
  WIDE(3);

  private final double varianceScale;

  ErrorMode(double width) {
    varianceScale = width * width;
  }

  /** What multiplies the variances of measurement. */
  public double varianceScale() {
    return varianceScale;
  }
}
