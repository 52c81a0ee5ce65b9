package org.coeval.model;

/** The stars of one component that are measured alike. A likelihood makes one pass for each. */
public record MixturePart(Component component, ErrorMode errors) {
  /** What multiplies the component's count of stars. */
  public double fraction(Fractions of) {
    return of.abundance(component) * of.share(errors);
  }
}
