package org.coeval.inference.sample;

/**
 * What a sampler did, and how far its draws can be trusted.
 *
 * @param slices along its ridge, which result.json calls rungs
 * @param evaluations of the density, those for the ridge included
 * @param effective how many independent draws would be as good
 * @param paretoK the shape of the tail of the weights
 */
public record SamplerHealth(int slices, int evaluations, double effective, double paretoK) {
  /**
   * With fewer effective draws, a median is uncertain by over an eighth of a standard deviation.
   */
  private static final double LEAST_EFFECTIVE = 100;

  public boolean isSettled() {
    return effective >= LEAST_EFFECTIVE;
  }
}
