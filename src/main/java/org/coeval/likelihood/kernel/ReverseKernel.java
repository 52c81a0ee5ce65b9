package org.coeval.likelihood.kernel;

/**
 * The reverse pass of a {@link Kernel}: the slope of a weighted sum of the stars' densities with
 * each segment's place, length, spread and weight.
 *
 * <p>In that class's terms, let x run along the segment from m - ℓ/2 to m + ℓ/2, let t = (m - x) /
 * ℓ, and let a and b be the covectors along and across it, so that Σ⁻¹ = aaᵀ + bbᵀ. With K the
 * density over the difference of its tails, and brackets for the integral over x with the normal
 * density,
 *
 * <pre>
 * by its midpoint  K (⟨x⟩ a + h ⟨1⟩ b)
 * by its vector    K (⟨tx⟩ a + h ⟨t⟩ b)
 * by its spread    K/2 (⟨x² - 1⟩ aaᵀ + h ⟨x⟩ (abᵀ + baᵀ) + (h² - 1) ⟨1⟩ bbᵀ)
 * </pre>
 *
 * <p>Implementations do the same float operations in the same order, so they give the same bits.
 */
interface ReverseKernel {
  /** Below this ℓ the closed forms of the integrals cancel, and series in ℓ² take their place. */
  float SHORT = 0.5f;

  /**
   * Adds what the block at this slot gives to the first {@code count} chosen segments.
   *
   * @param weights of each slot's density in the sum
   * @param sums see {@link SegmentSlopes}
   */
  void add(
      ScaledSegment[] scaledSegments,
      int[] chosen,
      int count,
      StarBlocks stars,
      int slot,
      float[] weights,
      float[] sums);
}
